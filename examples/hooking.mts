// Hooks add events to methods that someone else wrote, here those of Map.
import { withEvents } from 'eventable-kit';

class Settings extends withEvents(Map<string, string>, {
  events: {} as { change: [key: string, value: string, previous: string | undefined] },
  methods: {
    set(key, value) {
      const previous = this.get(key);
      this.super(key, value);
      if (value !== previous) this.emit('change', key, value, previous);
      return this;
    },
  },
}) {}

const settings = new Settings([['theme', 'light']]);
settings.on('change', (key, value, previous) => console.log(`${key}: ${previous} to ${value}`));
settings.set('theme', 'light').set('theme', 'dark'); // → theme: light to dark
