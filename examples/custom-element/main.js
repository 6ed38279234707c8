// Serve this folder with a bundler, for example: npx vite examples/custom-element
import { eventable } from 'eventable-kit';
import { onAny, pipe } from 'eventable-kit/utils';

/** An ordinary element that knows nothing of the kit. */
class StarRating extends HTMLElement {
  #stars = [1, 2, 3, 4, 5].map((value) =>
    Object.assign(document.createElement('button'), {
      value,
      textContent: '★',
      ariaLabel: `${value} of 5`,
    }),
  );

  connectedCallback() {
    this.append(...this.#stars);
  }

  rate(value) {
    for (const star of this.#stars) star.classList.toggle('lit', star.value <= value);
  }
}

eventable(StarRating, {
  methods: {
    rate(value) {
      this.super(value);
      this.emit('rated', value);
    },
  },
});
customElements.define('star-rating', StarRating);

const rating = document.querySelector('star-rating');
pipe(rating, rating, { events: ['click', 'pointerenter', 'pointerleave'] });
rating.on('click', ({ target }) => target.value && rating.rate(Number(target.value)));

onAny(rating, (name, detail) => {
  const isDom = detail instanceof Event;
  const textContent = isDom ? name : `${name} ${detail}`;
  document.querySelector('#log').prepend(
    Object.assign(document.createElement('li'), {
      textContent,
      className: isDom ? 'dom' : 'own',
    }),
  );
});
