/** Each size is exact, in the kind's first unit, and `π` is pi. A unit with several sizes has a name for each. */
type Row = [symbol: string, size: string | Record<string, string>, otherSpellings?: string];

/**
 * The spellings are those that `Intl` does not have: symbols, and names in lower case with `+` for a space.
 * `*` marks a plural, and `?` a spelling that is too vague for any label.
 */
// prettier-ignore
export const UNITS: Record<string, Row[]> = {
  length: [
    ["m", "1", "?M م mts mtr metre *metres"],
    ["km", "1000", "kms ?キロ"],
    ["cm", "0.01", "cms センチ"],
    ["in", "0.0254", '" ′′ ?po pol'],
    ["ft", "0.3048", "′ Ft"],
    ["yd", "0.9144", "yds"],
    ["mi", "1609.344"],
    ["nmi", "1852", "NM nautical+mile *nautical+miles *seemeilen"],
    ["Å", "1e-10", "angstrom"],
  ],
  area: [["m²", "1", "sqm qm 平方米 平米 平方メートル"], ["ha", "1e4"], ["ac", "4046.8564224"]],
  volume: [
    ["L", "0.001", "l lt lts ltr litre *litres"],
    ["cm³", "1e-6", "cc"],
    ["gal", { "US gal": "0.003785411784", "imp gal": "0.00454609" }],
    ["US gal", "0.003785411784", "us+gal us+gallon *us+gallons"],
    ["imp gal", "0.00454609", "uk+gal imperial+gallon *imperial+gallons *uk+gallons"],
    ["qt", { "US qt": "0.000946352946", "imp qt": "0.0011365225" }, "quart *quarts"],
    ["pt", { "US pt": "0.000473176473", "imp pt": "0.00056826125" }, "pint *pints"],
    ["fl oz", { "US fl oz": "0.0000295735295625", "imp fl oz": "0.0000284130625" }, "floz ?oz"],
    ["cup", { "US cup": "0.0002365882365", "1 cup = 250 mL": "0.00025" }, "*cups"],
    ["tbsp", { "US tbsp": "0.00001478676478125", "1 tbsp = 15 mL": "0.000015" }, "tablespoon *tablespoons"],
    ["tsp", { "US tsp": "0.00000492892159375", "1 tsp = 5 mL": "0.000005" }, "teaspoon *teaspoons"],
  ],
  mass: [
    ["g", "1", "gr grs gm غ جم"],
    ["kg", "1000", "kgs kilo *kilos *quilos キロ 公斤 كغ كجم"],
    ["μg", "1e-6", "mcg"],
    ["t", "1e6", "MT т 吨 トン طن tonne *tonnes *tonnen *toneladas *тонн metric+ton *metric+tons metric+tonne *metric+tonnes"],
    ["lb", "453.59237", "lbs"],
    ["Pfund", { "1 Pfund = 500 g": "500", "1 Pfund = 1 lb": "453.59237" }, "pfund"],
    ["oz", "28.349523125"],
    ["oz t", "31.1034768", "ozt troy+oz troy+ounce *troy+ounces *feinunzen"],
    ["st", "6350.29318"],
    ["ton", { "1 ton = 2000 lb": "907184.74", "1 ton = 2240 lb": "1016046.9088", "1 ton = 1000 kg": "1e6" }, "*tons"],
    ["short ton", "907184.74", "*short+tons us+ton *us+tons"],
    ["long ton", "1016046.9088", "*long+tons imperial+ton *imperial+tons"],
  ],
  time: [
    ["s", "1", '?" ?′′ sec secs sek seg сек'],
    ["min", "60", "?m ?′ mins mn"],
    ["h", "3600", "?H hs hr hrs std"],
    ["d", "86400", "?j"],
    ["wk", "604800", "?w wks"],
  ],
  // A month has no exact length in days.
  months: [["mo", "1", "?m ヶ月"], ["yr", "12", "?y yrs"]],
  "length/time": [["km/h", "5/18", "kph kmh"], ["mph", "0.44704"], ["kn", "463/900", "kt kts knot *knots"]],
  temperature: [
    ["K", "1", "°K ?k *kelvin"], ["°C", "1", "C °c °С ?c *celsius *centigrade"], ["°F", "5/9", "F °f ?f *fahrenheit"],
  ],
  angle: [["rad", "1", "radian *radians 弧度 рад"], ["°", "π/180", "deg"], ["arcmin", "π/10800", "?′"], ["arcsec", "π/648000", '?" ?′′']],
  data: [["B", "8", "?o"], ["bit", "1", "?b"]],
  "data/time": [["bps", "1"], ["Bps", "8"]],
  energy: [
    ["J", "1", "Дж joule *joules"],
    ["Wh", "3600", "Втч watt+hour *watt+hours *wattstunden"],
    ["cal", { "1 cal = 1 kcal": "4184", "1000 cal = 1 kcal": "4.184" }, "кал calorie *calories *kalorien *calorias *калорий カロリー 卡路里"],
    ["kcal", "4184", "Cal ккал 千卡 大卡 キロカロリー kilocalorie *kilocalories *kilokalorien *kilocalorias *quilocalorias"],
    ["eV", "1.602176634e-19"],
  ],
  pressure: [
    ["Pa", "1", "Па pascal *pascals"], ["bar", "1e5", "бар"], ["atm", "101325"], ["psi", "44482216152605/6451600000"],
    ["mmHg", "133.322387415", "mmhg mm+hg мм+рт+ст"], ["inHg", "3386.388640341", "inhg in+hg"], ["Torr", "101325/760", "torr"],
  ],
  force: [["N", "1", "Н newton *newtons"], ["lbf", "4.4482216152605"], ["kgf", "9.80665"]],
  power: [
    ["W", "1", "Вт 瓦 ワット watt *watts"],
    ["hp", { "1 hp = 745.7 W": "745.69987158227022", "1 hp = 735.5 W": "735.49875" }, "HP bhp *horsepower"],
    ["PS", "735.49875", "?CV ?ch л+с"],
  ],
  "mol/volume": [["M", "1000", "molar"]],
  charge: [["C", "1"], ["Ah", "3600", "amp+hour *amp+hours *ampere+hours *amperestunden"]],
  resistance: [["Ω", "1", "Ом ohm *ohms"]],
  voltage: [["V", "1", "В volt *volts"]],
  current: [["A", "1", "А amp *amps ampere *amperes"]],
  frequency: [["Hz", "1", "Гц hertz"]],
  ether: [["wei", "1"], ["gwei", "1e9", "Gwei"], ["ETH", "1e18", "eth ether"]],
};

/** Units that are converted only from one prefix to another. */
export const LONE_UNITS = "F H S T Wb VA mol Bq Gy Sv lm lx cd Nm IU";

/** How far a scale's zero is above absolute zero, in its own degrees. */
export const ZERO_POINTS: Record<string, string> = { "°C": "273.15", "°F": "459.67" };

/** These sizes come first beside a unit whose symbol matches. Otherwise the table's order holds. */
export const LIKELY_BESIDE: Record<string, RegExp> = {
  "1 ton = 1000 kg": /g$|^t$/,
  "1000 cal = 1 kcal": /^m?J|eV$/,
};

/** The units that take a prefix, with the prefixes in common use. A label gives no other: `pH` is no picohenry. */
// prettier-ignore
export const USUAL_PREFIXES: Record<string, string> = {
  m: "nμmcdk", L: "nμmcdhk", g: "pnμmk", s: "fpnμm", K: "m", B: "kMGTP", bit: "kMGT", bps: "kMGT", Bps: "kMG",
  J: "μmkMG", Wh: "mkMGT", cal: "kMG", eV: "mkMG", Pa: "hkMG", bar: "m", Torr: "m", N: "mkM", W: "μmkMG", M: "pnμm", C: "pnμm",
  Ah: "m", Ω: "mkMG", V: "μmkM", A: "pnμmk", Hz: "kMGT", F: "pnμm", H: "nμm", S: "μm", T: "nμm", Wb: "m", VA: "kM",
  mol: "pnμmk", Bq: "kMG", Gy: "mc", Sv: "μm", lm: "", lx: "k", cd: "m", rad: "m", Nm: "mk", IU: "m",
};

/** The power of ten, the symbols, and the names. */
// prettier-ignore
export const PREFIXES: [number, string, string][] = [
  [-15, "f", "femto"], [-12, "p п", "pico"], [-9, "n н", "nano нано ナノ 纳"], [-6, "μ u мк", "micro mikro микро マイクロ 微"],
  [-3, "m м م", "milli mili милли 毫 ミリ"], [-2, "c с س", "centi zenti 厘 センチ"], [-1, "d д", "deci dezi"],
  [2, "h г", "hecto hekto"], [3, "k K к К ك", "kilo quilo кило 千 キロ"], [6, "M М", "mega meg мега メガ"],
  [9, "G Г", "giga гига ギガ"], [12, "T Т", "tera"], [15, "P", "peta"], [18, "E", "exa"],
];

/** The unit of a last number that has none, as in `5'11` and `1h30`. */
export const NEXT_SMALLER: Record<string, string> = { ft: "in", h: "min", min: "s", st: "lb", lb: "oz" };

/** Symbols that people often write in the wrong case. */
export const ANY_CASE =
  "kg mg km cm mm mL lb oz ft kB MB GB TB KiB MiB GiB TiB Mbit Gbit kW kWh kHz MHz GHz mAh mbar kPa kbps Mbps Gbps";
