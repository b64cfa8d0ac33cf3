import { Exact } from "../engine/exact";
import { ENDLESS_PLACES } from "../engine/offers";
import { writtenPlaces } from "../engine/value";

const FLOAT_DIGITS = 15;

/** Rounds the offer for a result that does not end to what a widget can hold: the places that it pads to, or else the digits of a float. */
export function withinFloat(offer: string, places = 0): string {
  if (writtenPlaces(offer) < ENDLESS_PLACES) return offer;
  const number = new Exact(offer);
  const rounded = places > 0 && !number.toDecimalPlaces(places).isZero();
  return rounded ? number.toFixed(places) : number.toSignificantDigits(Math.max(FLOAT_DIGITS, number.e + 1)).toFixed();
}
