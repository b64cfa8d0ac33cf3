import { Exact } from "../engine/exact";
import { writtenPlaces } from "../engine/value";

/** The engine offers a result that does not end to this many places or more. */
const ENDLESS_PLACES = 18;
const FLOAT_DIGITS = 15;

/** Rounds such an offer to what a widget can hold: the places that it pads to, or else the digits of a float. */
export function withinFloat(offer: string, places = 0): string {
  if (writtenPlaces(offer) < ENDLESS_PLACES) return offer;
  const number = new Exact(offer);
  const rounded = places > 0 && !number.toDecimalPlaces(places).isZero();
  return rounded ? number.toFixed(places) : number.toSignificantDigits(Math.max(FLOAT_DIGITS, number.e + 1)).toFixed();
}
