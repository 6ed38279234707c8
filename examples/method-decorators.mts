// Events declared on members: emitted, observed, heard by the object itself and by another.
import { EventEmitter } from 'eventable-kit';
import { connect, describeEvents, Emits, Observed, On, Subscribe } from 'eventable-kit/decorators';

class Cart extends EventEmitter<{
  added: [price: number];
  total: [value: number, previous: number];
}> {
  @Observed('total') accessor total = 0;

  @Emits('added')
  add(price: number): number {
    return price;
  }

  @On('added')
  protected charge(price: number): void {
    this.total += price;
  }
}

class Badge {
  @Subscribe('total')
  show(value: number, previous: number): void {
    console.log(`${previous} to ${value}`);
  }
}

const cart = new Cart();
connect(new Badge(), cart);
cart.add(5); // → 0 to 5
console.log(describeEvents(Badge)); // → [ { kind: 'subscribe', member: 'show', event: 'total' } ]
