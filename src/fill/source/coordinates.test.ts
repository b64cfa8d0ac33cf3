import { expect, test } from "vitest";
import { axisNamedIn, readCoordinates } from "./coordinates";

test.each([
  ["33.1234, -112.1234", "33.1234 -112.1234"],
  ["(48.858,2.294)", "48.858 2.294"],
  ["48,8566; 2,3522", "48.8566 2.3522"],
  ["33.8688° S 151.2093° E", "-33.8688 151.2093"],
  ["2.35W, 48.85N", "48.85 -2.35"],
  ["-112.1234 33.1234", "33.1234 -112.1234"],
  ...["12.5 -3.25", "1,5,2,5", "95.1, 100.2", "1.5N, 2.5S", "-1.5S, 2.5E", "12, 34", "1,200 3,400"].map((text) => [
    text,
    undefined,
  ]),
])("%s as coordinates is %s", (text, expected) => {
  const pair = readCoordinates(text, ".");
  expect(pair && `${pair.latitude} ${pair.longitude}`).toBe(expected);
});

test.each([
  ["geo lat", "latitude"],
  ["Längengrad", "longitude"],
  ["経度", "longitude"],
  ["long,Long", "longitude"],
  ["How long (days), Long-term debt", undefined],
  ["lat, lng", undefined],
  ["Flat rate, Breite", undefined],
])("a field named %s is for %s", (names, axis) => expect(axisNamedIn(names)).toBe(axis));
