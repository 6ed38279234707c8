/** First in, first out, at constant cost. `Array#shift` turns quadratic on a long burst. */
export class Queue<Item> {
  #incoming: Item[] = [];
  /** The oldest items, with the very oldest last, where `pop` takes it at no cost. */
  #outgoing: Item[] = [];

  get size(): number {
    return this.#incoming.length + this.#outgoing.length;
  }

  push(item: Item): void {
    this.#incoming.push(item);
  }

  shift(): Item | undefined {
    if (this.#outgoing.length === 0) {
      this.#outgoing = this.#incoming.reverse();
      this.#incoming = [];
    }
    return this.#outgoing.pop();
  }

  clear(): void {
    this.#incoming = [];
    this.#outgoing = [];
  }
}
