import { digitsOfSplit, type SplitNumber } from "./split-number";

const BLOCK_LENGTH = 1024;
const PARTS = 3;
/** More than the length of any tail. */
const TAIL_LENGTHS = 16;

/** Split numbers without their floats. An object for each, or one array that grows, would keep the garbage collector busy. */
export class SplitList {
  readonly #blocks: Float64Array[] = [];
  /** A page shows and stringifies the same numbers again and again, so their digits are made once. */
  readonly #digits: (string | undefined)[][] = [];
  length = 0;

  push({ head, tail, tailLength, places }: SplitNumber): void {
    const at = (this.length++ % BLOCK_LENGTH) * PARTS;
    if (at === 0) this.#blocks.push(new Float64Array(BLOCK_LENGTH * PARTS));
    const block = this.#blocks[this.#blocks.length - 1]!;
    block[at] = head;
    block[at + 1] = tail;
    block[at + 2] = places * TAIL_LENGTHS + tailLength;
  }

  digitsAt(index: number, float: number): string {
    const block = (this.#digits[Math.floor(index / BLOCK_LENGTH)] ??= new Array<string>(BLOCK_LENGTH));
    return (block[index % BLOCK_LENGTH] ??= digitsOfSplit(this.at(index, float)));
  }

  at(index: number, float: number): SplitNumber {
    const block = this.#blocks[Math.floor(index / BLOCK_LENGTH)]!;
    const at = (index % BLOCK_LENGTH) * PARTS;
    const lengths = block[at + 2]! | 0;
    const tailLength = lengths % TAIL_LENGTHS;
    const places = (lengths - tailLength) / TAIL_LENGTHS;
    return { float, head: block[at]!, tail: block[at + 1]!, tailLength, places };
  }
}
