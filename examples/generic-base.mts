// A generic base class emits its own events with no cast, and each subclass adds more.
import { EventEmitter } from 'eventable-kit';

abstract class Service<More = unknown> extends EventEmitter<{ ready: [port: number] } & More> {
  start(): void {
    this.emit('ready', 25);
  }
}

class Mailer extends Service<{ sent: [to: string] }> {}

const mailer = new Mailer();
mailer.on('ready', (port) => mailer.emit('sent', `postmaster:${port}`));
mailer.on('sent', (to) => console.log(to.toUpperCase()));
mailer.start(); // → POSTMASTER:25
