import { namesAndLabelsOf } from "../../fields/names";
import type { Targets } from "../../fields/target";
import { isOnSameLine } from "../place/lines";
import { type Axis, axisNamedIn, type Coordinates, withoutAxis } from "../source/coordinates";
import { FormPlace } from "./form-place";
import type { Form } from "./read-form";
import { fieldsIn } from "./tree";

/** Another field, such as a unit, may stand between the two. */
const REACH = 2;

const otherOf = (axis: Axis): Axis => (axis === "latitude" ? "longitude" : "latitude");
const axisOf = (field: HTMLElement): Axis | undefined => axisNamedIn(namesAndLabelsOf(field));

/** The field for the other axis: the one that is named alike, or else on the same line, or else next in the form's order. */
function partnerOf(start: HTMLElement, axis: Axis, scope: Element): HTMLElement | undefined {
  const fields = fieldsIn(scope);
  const at = fields.indexOf(start);
  const nearest = (side: HTMLElement[]): HTMLElement | undefined => side.slice(0, REACH).find(axisOf);
  const sides = [nearest(fields.slice(at + 1)), nearest(fields.slice(0, at).reverse())];
  if (axisOf(fields.find(axisOf)!) !== axis) sides.reverse();
  const candidates = sides.filter((each) => each && axisOf(each) !== axis) as HTMLElement[];
  const nameOf = (field: HTMLElement): string => withoutAxis(namesAndLabelsOf(field));
  return (
    candidates.find(
      (each) => nameOf(each) === nameOf(start) && candidates.some((other) => nameOf(other) !== nameOf(start)),
    ) ??
    candidates.find((each) => isOnSameLine(each.getBoundingClientRect(), start.getBoundingClientRect())) ??
    candidates.find((each) => each === sides[0] || nameOf(each) === nameOf(start))
  );
}

/** Gives each of two coordinates its field, the one that was pasted into first. */
export function placeCoordinates(
  pair: Coordinates,
  { scope, grid }: Form,
  targets: Targets,
): [string, FormPlace | undefined][] {
  const start = grid.rows[0]!.places[0]!;
  const named = axisOf(start.element!);
  if (named) {
    const partner = partnerOf(start.element!, named, scope);
    return [
      [pair[named], start],
      [pair[otherOf(named)], partner && new FormPlace(partner, targets)],
    ];
  }
  const next = [grid.rows[0]!.places[1], grid.rows[1]?.places[0]].find((place) => place?.kind === "number");
  const nextAxis = (next && axisOf(next.element!)) ?? (pair.isLongitudeFirst ? "latitude" : "longitude");
  return [
    [pair[otherOf(nextAxis)], start],
    [pair[nextAxis], next],
  ];
}
