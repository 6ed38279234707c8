/**
 * A circular list, which takes and gives up an item anywhere at constant cost. Each `Ring` is one
 * place in it. The list as a whole is named by its head, the one place that holds no item: the head's
 * `next` is the first place, and its `previous` the last.
 */
export class Ring<Item> {
  previous: Ring<Item> = this;
  next: Ring<Item> = this;
  declare readonly item: Item;

  constructor(item?: Item) {
    this.item = item!;
  }

  get isEmpty(): boolean {
    return this.next === this;
  }

  /** Adds an item last, or first, and returns its place. */
  add(item: Item, first = false): Ring<Item> {
    const place = new Ring(item);
    place.previous = first ? this : this.previous;
    place.next = place.previous.next;
    place.previous.next = place;
    place.next.previous = place;
    return place;
  }

  /** Takes this place out of its list. */
  remove(): void {
    this.previous.next = this.next;
    this.next.previous = this.previous;
  }

  find(passes: (item: Item) => boolean): Item | undefined {
    for (let place = this.next; place !== this; place = place.next) {
      if (passes(place.item)) return place.item;
    }
    return undefined;
  }

  findLast(passes: (item: Item) => boolean): Item | undefined {
    for (let place = this.previous; place !== this; place = place.previous) {
      if (passes(place.item)) return place.item;
    }
    return undefined;
  }

  toArray(): Item[] {
    const items: Item[] = [];
    for (let place = this.next; place !== this; place = place.next) items.push(place.item);
    return items;
  }
}
