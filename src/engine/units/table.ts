/** Each size is exact, in the kind's first unit. A unit with two sizes has a name for each, and the US one comes first. */
type Row = [symbol: string, size: string | Record<string, string>, otherSpellings?: string];

/**
 * A spelling is a symbol, or a name in lower case with `+` for a space. A name's `*` marks a plural or a word like it,
 * which says a field's unit wherever it stands in the label. `?` marks a spelling that is too vague for any label.
 */
// prettier-ignore
export const UNITS: Record<string, Row[]> = {
  length: [
    ["m", "1", "?M м م 米 メートル meter *meters metre *metres *mètres *metros"],
    ["in", "0.0254", '" ′′ inch *inches zoll *pouces *pulgadas *polegadas 英寸 インチ'],
    ["ft", "0.3048", "′ foot *feet fuß *pieds 英尺 フィート"],
    ["yd", "0.9144", "yds yard *yards"],
    ["mi", "1609.344", "mile *miles *meilen *millas *milhas 英里 マイル"],
    ["nmi", "1852", "nautical+mile *nautical+miles"],
    ["Å", "1e-10"],
  ],
  area: [["m²", "1", "sqm qm 平方米"], ["ha", "1e4", "га hectare *hectares hektar"], ["ac", "4046.8564224", "acre *acres"]],
  volume: [
    ["L", "0.001", "l л 升 لتر リットル liter *liters litre *litres *litros"],
    ["cm³", "1e-6", "cc"],
    ["gal", { "US gal": "0.003785411784", "imp gal": "0.00454609" }, "gallon *gallons"],
    ["qt", { "US qt": "0.000946352946", "imp qt": "0.0011365225" }, "quart *quarts"],
    ["pt", { "US pt": "0.000473176473", "imp pt": "0.00056826125" }, "pint *pints"],
    ["fl oz", { "US fl oz": "0.0000295735295625", "imp fl oz": "0.0000284130625" }, "floz ?oz fluid+ounce *fluid+ounces"],
    ["cup", { "US cup": "0.0002365882365", "1 cup = 250 mL": "0.00025" }, "*cups"],
    ["tbsp", { "US tbsp": "0.00001478676478125", "1 tbsp = 15 mL": "0.000015" }, "tablespoon *tablespoons"],
    ["tsp", { "US tsp": "0.00000492892159375", "1 tsp = 5 mL": "0.000005" }, "teaspoon *teaspoons"],
  ],
  mass: [
    ["g", "1", "г 克 グラム غ جم غرام gram *grams gramm *grammes *gramos *gramas"],
    ["kg", "1000", "kgs kilo *kilos 公斤 كغ كجم كغم"],
    ["μg", "1e-6", "mcg"],
    ["t", "1e6", "т 吨 tonne *tonnes *tonnen *toneladas"],
    ["lb", "453.59237", "lbs pound *pounds 磅"],
    ["oz", "28.349523125", "ounce *ounces"],
    ["st", "6350.29318", "stone"],
    ["ton", { "1 ton = 2000 lb": "907184.74", "1 ton = 2240 lb": "1016046.9088" }, "*tons"],
  ],
  time: [
    ["s", "1", 'с 秒 ?" ?′′ sec secs сек second *seconds *sekunden *secondes *segundos'],
    ["min", "60", "?m ?′ мин 分 分钟 دقيقة دقائق mins minute *minutes *minuten *minutos *минуты"],
    ["h", "3600", "ч 小时 時間 ساعة ساعات hr hrs std hour *hours *stunden *heures *horas *часы *часов"],
    ["d", "86400", "天 дн أيام day *days *tage *tagen *jours *días *dias *дней"],
    ["wk", "604800", "?w wks week *weeks *wochen *semaines *semanas"],
  ],
  // A month has no exact length in days.
  months: [["mo", "1", "month *months *monate *monaten *meses"], ["yr", "12", "?y yrs year *years *jahre *jahren *años *anos"]],
  "length/time": [["km/h", "5/18", "kph kmh"], ["mph", "0.44704"], ["kn", "463/900", "kt kts knot *knots"]],
  temperature: [["K", "1", "kelvin"], ["°C", "1", "C °c °С ?c *celsius"], ["°F", "5/9", "F °f ?f *fahrenheit"]],
  data: [["B", "8", "Б ?o byte *bytes *octets"], ["bit", "1", "?b бит *bits"]],
  "data/time": [["bps", "1"], ["Bps", "8"]],
  energy: [["J", "1", "Дж joule *joules"], ["Wh", "3600"], ["cal", "4.184"], ["kcal", "4184", "Cal Kcal"], ["eV", "1.602176634e-19"]],
  pressure: [["Pa", "1", "Па"], ["bar", "1e5"], ["atm", "101325"], ["psi", "44482216152605/6451600000"]],
  charge: [["C", "1"], ["Ah", "3600"]],
  resistance: [["Ω", "1", "Ом ohm *ohms"]],
  voltage: [["V", "1", "В volt *volts"]],
  current: [["A", "1", "А amp *amps ampere"]],
  power: [["W", "1", "Вт watt *watts"]],
  frequency: [["Hz", "1", "Гц hertz"]],
  ether: [["wei", "1"], ["gwei", "1e9", "Gwei"], ["ETH", "1e18", "eth ether"]],
};

/** Units that are converted only from one prefix to another. */
export const LONE_UNITS = "F H S T N Wb VA mol M Bq Gy Sv lm lx cd rad Nm IU";

/** How far a scale's zero is above absolute zero, in its own degrees. */
export const ZERO_POINTS: Record<string, string> = { "°C": "273.15", "°F": "459.67" };

/** Of the table's units, these take a prefix. */
export const TAKES_PREFIX = /^(?:[mLgsKBJCΩVAW]|bit|[bB]ps|Wh|cal|eV|Pa|bar|Ah|Hz)$/;

/** The power of ten, the symbol, and the other spellings. */
// prettier-ignore
export const PREFIXES: [number, string, string][] = [
  [-15, "f", "femto"], [-12, "p", "pico п"], [-9, "n", "nano н"], [-6, "μ", "u micro mikro мк 微"],
  [-3, "m", "milli mili м م 毫 ミリ"], [-2, "c", "centi zenti с س 厘 センチ"], [-1, "d", "deci д"], [2, "h", "hecto г"],
  [3, "k", "K kilo к К ك 千 キロ"], [6, "M", "mega М"], [9, "G", "giga Г"], [12, "T", "tera Т"], [15, "P", "peta"],
  [18, "E", "exa"],
];

/** The unit of a last number that has none, as in `5'11` and `1h30`. */
export const NEXT_SMALLER: Record<string, string> = { ft: "in", h: "min", min: "s", st: "lb", lb: "oz" };

/** Symbols that people often write in the wrong case. */
export const ANY_CASE = "kg km cm mm mL lb oz ft kB MB GB TB KiB MiB GiB TiB kWh kHz MHz GHz mAh Mbps mph km/h psi";
