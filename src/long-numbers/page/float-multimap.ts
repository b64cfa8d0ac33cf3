const float64 = new Float64Array(1);
const halves = new Int32Array(float64.buffer);

/**
 * A hash table from a float to a short list of 32-bit integers other than zero.
 * Filling a `Map` with floats takes half as long as parsing them did, and this makes no object for an entry.
 */
export class FloatMultimap {
  #keys = new Float64Array(8);
  /** Zero marks an empty slot. */
  #values = new Int32Array(8);
  size = 0;

  keys(): Set<number> {
    return new Set(this.#keys.filter((_, slot) => this.#values[slot] !== 0));
  }

  has(float: number): boolean {
    return this.at(float, 0) !== 0;
  }

  /** The value at this position of the float's list, or 0. */
  at(float: number, position: number): number {
    return this.#values[this.#slotOf(float, position)]!;
  }

  /** Appends the value to the float's list, unless that is as long as `longest`. Returns whether it did. */
  add(float: number, value: number, longest = this.#keys.length): boolean {
    const slot = this.#slotOf(float, longest - 1);
    if (this.#values[slot] !== 0) return false;
    this.#keys[slot] = float;
    this.#values[slot] = value;
    // A fifth of the slots stays empty, which keeps a search short.
    if (++this.size * 5 > this.#keys.length * 4) this.#grow();
    return true;
  }

  /** The slot of the float's value at this position, or the empty one after its last value. */
  #slotOf(float: number, position: number): number {
    const keys = this.#keys;
    const values = this.#values;
    // Adding zero turns -0 into 0.
    float64[0] = float + 0;
    let slot = Math.imul(Math.imul(halves[1]!, 0x85ebca6b) ^ halves[0]!, 0x9e3779b1) >>> (Math.clz32(keys.length) + 1);
    while (values[slot] !== 0 && (keys[slot] !== float || position-- > 0)) slot = (slot + 1) & (keys.length - 1);
    return slot;
  }

  #grow(): void {
    const keys = this.#keys;
    const values = this.#values;
    this.#keys = new Float64Array(keys.length * 4);
    this.#values = new Int32Array(keys.length * 4);
    this.size = 0;
    // Starting at an empty slot keeps each float's values in their order.
    const empty = values.indexOf(0);
    for (let step = 0; step < keys.length; step++) {
      const slot = (empty + step) & (keys.length - 1);
      if (values[slot] !== 0) this.add(keys[slot]!, values[slot]!);
    }
  }
}
