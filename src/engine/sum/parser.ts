import type { Reading } from "../fault";
import { MAX_SUM_DEPTH } from "../limits";
import type { Separators } from "../options";
import { RADIX_NUMBER } from "../read";
import { combineBits } from "./bits";
import type { Effort } from "./effort";
import { fromValue, ONE, SumError } from "./fraction";
import { intervalOfPi } from "./interval";
import { isStartOfName } from "./names";
import { operandReader } from "./operands";
import { Arithmetic, type Measures, plain, type Quantity } from "./quantity";
import { FUNCTIONS, readingOf, type Real } from "./real";

const RADIX_LITERAL = new RegExp(RADIX_NUMBER, "iy");
/** Everything up to the next operator. These signs are part of a number: `$-5`, `1e-3` and the price `100.-`. */
const LITERAL =
  /(?:\p{Sc} ?-)?(?:[^-+*×/÷^()%=<>&|²³¹⁰⁴-⁻]|(?<=[\d.,][eE])[-+]|(?<=\d[.,])--?(?= *(?:[+*×/÷)=]|$)))+/uy;
/** Where `^` is a dead key, typing `2^64` gives `2⁶4`. */
const RAISED_POWER = /[⁺⁻]?[²³¹⁰⁴-⁹]+\d*|[⁺⁻]\d+/y;
const BRACKETED_AMOUNT = /^[^-+*×/÷^(%<>&|²³¹⁰⁴-⁻]*$/;
/** Before a hexadecimal or binary number, `^` is more likely a programmer's exclusive or. */
const POWER_SIGN = / *(?:\^(?! *0[xbo])|\*\*)/iy;
/** As in C, each binds less tightly than the next, and all less than a sum. */
const BIT_OPERATORS = [/ *\|/y, / *&/y, / *(?:<<|>>)/y];
const FUNCTION = new RegExp(`(?:${Object.keys(FUNCTIONS).join("|")}) *\\(`, "iy");
const BEFORE_BASE = /[^(),]*(?=,(?!\d{3}))/y;
const PI = /(?:pi|π)(?:\(\)|(?![\p{L}\d]))/iuy;

/** Recursive descent that works the sum out as it goes. Only brackets recurse, and their depth is limited. */
class SumParser {
  readonly #text: string;
  readonly #effort: Effort;
  readonly #arithmetic: Arithmetic;
  readonly #measures?: Measures;
  #at: number;
  #depth = 0;
  /** Where the last `%` stands, while the term so far is that percentage alone. */
  #percentAt: number | undefined;
  readonly #isImplicit: boolean;
  readonly #hasDecimalComma: boolean;
  readonly #readOperand: (text: string) => Reading;

  constructor(text: string, separators: Separators, effort: Effort, measures?: Measures) {
    this.#text = text;
    this.#effort = effort;
    this.#measures = measures;
    this.#arithmetic = new Arithmetic(effort, measures?.unit);
    this.#at = /^\s*=?/.exec(text)![0].length;
    this.#isImplicit = text[this.#at - 1] !== "=";
    this.#hasDecimalComma = separators.decimalSeparator === ",";
    this.#readOperand = operandReader(separators);
  }

  parse(): Real {
    const result = this.#bits();
    this.#take("=");
    if (!this.#isAtEnd()) throw this.#unexpected();
    return this.#arithmetic.inFieldUnit(result);
  }

  #bits(level = 0): Quantity {
    const pattern = BIT_OPERATORS[level];
    if (!pattern) return this.#terms();
    let result = this.#bits(level + 1);
    for (let operator; (operator = this.#match(pattern)?.trim());) {
      const at = this.#at - operator.length;
      const [left, right] = [result, this.#bits(level + 1)].map((each) => this.#arithmetic.withoutUnit(each));
      result = plain(combineBits(this.#effort, left!, operator, right!, at));
    }
    return result;
  }

  #terms(): Quantity {
    const arithmetic = this.#arithmetic;
    let result = this.#factors();
    // A percentage of nothing: `10%+5%` may be 15 or 0.15.
    if (this.#percentAt !== undefined) throw this.#unexpected(this.#percentAt);
    for (let operator; (operator = this.#take("+-"));) {
      // In `250- + 3` the minus may be the first number's.
      if (this.#isImplicit && operator === "-" && this.#take("+")) throw this.#unexpected(this.#at - 1);
      const term = operator === "-" ? arithmetic.negate(this.#factors()) : this.#factors();
      result =
        this.#percentAt === undefined
          ? arithmetic.add(result, term)
          : arithmetic.multiply(result, arithmetic.add(plain(ONE), term));
    }
    return result;
  }

  #factors(): Quantity {
    let result = this.#percentage();
    for (let operator; (operator = this.#take("*×/÷"));) {
      const at = this.#at - 1;
      const factor = this.#percentage();
      result = this.#arithmetic.multiply(
        result,
        "/÷".includes(operator) ? this.#arithmetic.invert(factor, at) : factor,
      );
      this.#percentAt = undefined;
    }
    return result;
  }

  #percentage(): Quantity {
    const result = this.#powers();
    this.#percentAt = this.#take("%") ? this.#at - 1 : undefined;
    return this.#percentAt === undefined ? result : this.#arithmetic.multiply(result, plain([1n, 100n]));
  }

  /** Powers bind from the right, and tighter than a sign: `-2^2` is -4, `2^-1` is 0.5. */
  #powers(): Quantity {
    const chain: { negative: boolean; base: Quantity; end: number }[] = [];
    let raised: string | undefined;
    do {
      let negative = false;
      for (let sign; (sign = this.#take("+-"));) negative = negative !== (sign === "-");
      const base = this.#take("√") ? this.#arithmetic.call("sqrt", this.#operand(), this.#at - 1) : this.#operand();
      chain.push({ negative, base, end: this.#at });
    } while (!(raised = this.#match(RAISED_POWER)) && this.#match(POWER_SIGN));
    if (raised) {
      const exponent = raised.replace("⁻", "-").normalize("NFKC");
      chain.push({ negative: false, base: plain([BigInt(exponent), 1n]), end: this.#at });
    }
    return chain.reduceRight((exponent, { negative, base, end }, index) => {
      const result = index === chain.length - 1 ? base : this.#arithmetic.power(base, exponent, end);
      return negative ? this.#arithmetic.negate(result) : result;
    }, plain(ONE));
  }

  /** What stands between an opening bracket, which has been taken, and its closing one. */
  #bracket(): Quantity {
    if (++this.#depth > MAX_SUM_DEPTH) throw new SumError({ cause: "sumTooDeep", at: this.#at - 1 });
    const inner = this.#bits();
    if (!this.#take(")")) throw this.#unexpected();
    this.#depth--;
    return inner;
  }

  #operand(): Quantity {
    const isBracket = this.#take("(");
    const start = this.#at;
    if (isBracket) {
      const inner = this.#bracket();
      // Alone, `(5)` is an accountant's -5. Only `=` says that the brackets are a sum's.
      const mayBeSign = this.#isImplicit && this.#text[start - 2] !== "√";
      if (mayBeSign && BRACKETED_AMOUNT.test(this.#text.slice(start, this.#at))) throw this.#unexpected(start - 1);
      return inner;
    }
    const name = this.#match(FUNCTION)?.replace(/\W+/, "").toLowerCase();
    // A spreadsheet's `LOG(8,2)` has a base, and no decimals.
    if (name === "log" && !this.#hasDecimalComma && this.#match(BEFORE_BASE)) throw this.#unexpected();
    if (name) return this.#arithmetic.call(name, this.#bracket(), start);
    if (this.#match(PI)) return plain(intervalOfPi());
    const radix = this.#match(RADIX_LITERAL);
    if (radix) return plain([BigInt(radix.replaceAll("_", "")), 1n]);
    const measure = this.#measures?.startingAt(start);
    this.#at += measure?.length ?? 0;
    return measure?.quantity ?? this.#number();
  }

  #number(): Quantity {
    const start = this.#at;
    const literal = this.#match(LITERAL) ?? "";
    const { value, fault } = this.#readOperand(literal);
    if (value) return plain(fromValue(this.#effort, value));
    if (!fault || fault.cause === "unfinished" || (this.#isAtEnd() && isStartOfName(literal))) {
      throw this.#unexpected(this.#isAtEnd() ? this.#at : start);
    }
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
    const isCutShort = /^[%⁺⁻<>]?\s*$/.test(this.#text.slice(at));
    return new SumError(isCutShort ? { cause: "sumUnfinished" } : { cause: "sumSyntax", at });
  }
}

/** Works out folded text, with or without its `=`. With `measures`, the result is in the field's unit. */
export function parseSum(text: string, separators: Separators, measures?: (effort: Effort) => Measures): Reading {
  return readingOf((effort) => new SumParser(text, separators, effort, measures?.(effort)).parse());
}
