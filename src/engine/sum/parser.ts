import type { Reading } from "../fault";
import { MAX_SUM_DEPTH } from "../limits";
import type { Separators } from "../options";
import type { Effort } from "./effort";
import { add, type Fraction, fromValue, invert, multiply, negate, power, readingOf, SumError } from "./fraction";
import { operandReader } from "./operands";

const RADIX_LITERAL = /0x[\da-f]+(?:_[\da-f]+)*|0b[01]+(?:_[01]+)*/iy;
/** Everything up to the next operator. These signs are part of a number: `$-5`, `1e-3` and the price `100.-`. */
const LITERAL = /(?:\p{Sc} ?-)?(?:[^-+*×/÷^()%=<²³¹⁰⁴-⁻]|(?<=[\d.,][eE])[-+]|(?<=\d[.,])--?(?= *(?:[+*×/÷)=]|$)))+/uy;
/** Where `^` is a dead key, typing `2^64` gives `2⁶4`. */
const RAISED_POWER = /[⁺⁻]?[²³¹⁰⁴-⁹]+\d*|[⁺⁻]\d+/y;
const BRACKETED_AMOUNT = /^[^-+*×/÷^(%<²³¹⁰⁴-⁻]*$/;
const POWER_SIGN = / *(?:\^|\*\*)/y;
const SHIFT_SIGN = / *<</y;
const ONE: Fraction = [1n, 1n];

/** Recursive descent that works the sum out as it goes. Only brackets recurse, and their depth is limited. */
class SumParser {
  readonly #text: string;
  readonly #effort: Effort;
  #at: number;
  #depth = 0;
  /** Where the last `%` stands, while the term so far is that percentage alone. */
  #percentAt: number | undefined;
  readonly #isImplicit: boolean;
  readonly #readOperand: (text: string) => Reading;

  constructor(text: string, separators: Separators, effort: Effort) {
    this.#text = text;
    this.#effort = effort;
    this.#at = /^\s*=?/.exec(text)![0].length;
    this.#isImplicit = text[this.#at - 1] !== "=";
    this.#readOperand = operandReader(separators);
  }

  parse(): Fraction {
    const result = this.#shifts();
    this.#take("=");
    if (!this.#isAtEnd()) throw this.#unexpected();
    return result;
  }

  /** As in C, a shift binds less tightly than a sum, and takes whole numbers only. */
  #shifts(): Fraction {
    let result = this.#terms();
    while (this.#match(SHIFT_SIGN)) {
      const at = this.#at - 2;
      const count = this.#terms();
      if (count[0] < 0n || [result, count].some(([n, d]) => n % d !== 0n)) {
        throw new SumError({ cause: "badShift", at });
      }
      result = multiply(this.#effort, result, power(this.#effort, [2n, 1n], count, at));
    }
    return result;
  }

  #terms(): Fraction {
    let result = this.#factors();
    // A percentage of nothing: `10%+5%` may be 15 or 0.15.
    if (this.#percentAt !== undefined) throw this.#unexpected(this.#percentAt);
    for (let operator; (operator = this.#take("+-"));) {
      // In `250- + 3` the minus may be the first number's.
      if (this.#isImplicit && operator === "-" && this.#take("+")) throw this.#unexpected(this.#at - 1);
      const term = operator === "-" ? negate(this.#factors()) : this.#factors();
      result =
        this.#percentAt === undefined
          ? add(this.#effort, result, term)
          : multiply(this.#effort, result, add(this.#effort, ONE, term));
    }
    return result;
  }

  #factors(): Fraction {
    let result = this.#percentage();
    for (let operator; (operator = this.#take("*×/÷"));) {
      const at = this.#at - 1;
      result = multiply(
        this.#effort,
        result,
        "/÷".includes(operator) ? invert(this.#percentage(), at) : this.#percentage(),
      );
      this.#percentAt = undefined;
    }
    return result;
  }

  #percentage(): Fraction {
    const result = this.#powers();
    this.#percentAt = this.#take("%") ? this.#at - 1 : undefined;
    return this.#percentAt === undefined ? result : multiply(this.#effort, result, [1n, 100n]);
  }

  /** Powers bind from the right, and tighter than a sign: `-2^2` is -4, `2^-1` is 0.5. */
  #powers(): Fraction {
    const chain: { negative: boolean; base: Fraction; end: number }[] = [];
    let raised: string | undefined;
    do {
      let negative = false;
      for (let sign; (sign = this.#take("+-"));) negative = negative !== (sign === "-");
      chain.push({ negative, base: this.#operand(), end: this.#at });
    } while (!(raised = this.#match(RAISED_POWER)) && this.#match(POWER_SIGN));
    if (raised) {
      const exponent = raised.replace("⁻", "-").normalize("NFKC");
      chain.push({ negative: false, base: [BigInt(exponent), 1n], end: this.#at });
    }
    return chain.reduceRight<Fraction>((exponent, { negative, base, end }, index) => {
      const result = index === chain.length - 1 ? base : power(this.#effort, base, exponent, end);
      return negative ? negate(result) : result;
    }, ONE);
  }

  #bracket(): Fraction {
    const start = this.#at;
    if (++this.#depth > MAX_SUM_DEPTH) throw new SumError({ cause: "sumTooDeep", at: start - 1 });
    const inner = this.#shifts();
    if (!this.#take(")")) throw this.#unexpected();
    this.#depth--;
    // Alone, `(5)` is an accountant's -5. Only `=` says that the brackets are a sum's.
    if (this.#isImplicit && BRACKETED_AMOUNT.test(this.#text.slice(start, this.#at))) {
      throw new SumError({ cause: "sumSyntax", at: start - 1 });
    }
    return inner;
  }

  #operand(): Fraction {
    if (this.#take("(")) return this.#bracket();
    const start = this.#at;
    const radix = this.#match(RADIX_LITERAL);
    if (radix) return [BigInt(radix.replaceAll("_", "")), 1n];
    const { value, fault } = this.#readOperand(this.#match(LITERAL) ?? "");
    if (value) return fromValue(this.#effort, value);
    if (!fault || fault.cause === "unfinished") throw this.#unexpected(this.#isAtEnd() ? this.#at : start);
    // The number's own candidates are no answer to the whole sum.
    const cause = fault.word ? "letters" : fault.cause === "badCharacter" ? "sumSyntax" : fault.cause;
    throw new SumError({ cause, at: start + (fault.at ?? 0), word: fault.word });
  }

  #take(characters: string): string | undefined {
    while (this.#text[this.#at] === " ") this.#at++;
    const next = this.#text[this.#at];
    if (next === undefined || !characters.includes(next)) return undefined;
    this.#at++;
    return next;
  }

  #match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#at;
    const found = pattern.exec(this.#text)?.[0];
    this.#at += found?.length ?? 0;
    return found;
  }

  #isAtEnd(): boolean {
    return this.#text.slice(this.#at).trim() === "";
  }

  #unexpected(at: number = this.#at): SumError {
    const isCutShort = /^[%⁺⁻<]?\s*$/.test(this.#text.slice(at));
    return new SumError(isCutShort ? { cause: "sumUnfinished" } : { cause: "sumSyntax", at });
  }
}

/** Works out folded text, with or without its `=`. */
export function parseSum(text: string, separators: Separators): Reading {
  return readingOf((effort) => new SumParser(text, separators, effort).parse());
}
