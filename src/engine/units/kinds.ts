// What a label says that its field measures, in EveryDigit's languages.

/** The starts of words, or parts of them after a `*`. A `$` ends the word. Chinese, Japanese and Arabic match anywhere. */
// prettier-ignore
const WORDS = {
  length: "length height width depth distance radius diameter thick altitude elevation level$ rise$ pitch$ displacement span range step$ waist mileage wavelength λ *länge *höhe *breite *tiefe *strecke entfernung abstand durchmesser *größe altura ancho largo$ profund distanci diámetro longitud$ estatura longueur hauteur largeur épaisseur taille compriment largura distância длин высот ширин глубин расстоян рост$ диаметр толщин пробег 長 长 高さ 高度 身高 幅 宽 深 距離 距离 径 厚 طول ارتفاع عرض عمق مساف",
  area: "area surface *fläche área superficie площад 面積 面积 مساح",
  volume: "volume capacity liquid fluid water fuel *inhalt *volumen capacidad capacité объем объём 容量 容积 体積 体积 حجم",
  mass: "weight mass$ dose payload *gewicht masse$ peso masa$ massa$ dosis poids вес$ масс доз 重 質量 质量 وزن",
  time: "time overtime duration delay timeout interval period wait break$ pause rest$ prep cook bake baking sleep exercise workout walk run$ running commute travel expir ttl video clip song session lesson meeting call$ *dauer *zeit verzöger tiempo duraci retraso espera temps durée délai tempo duração atraso врем длител продолжит задерж интервал таймаут перерыв срок 時間 时间 时长 期間 間隔 间隔 延迟 休憩 مدة وقت زمن",
  months: "years$ age$ term$ duration period tenure experience warranty alter$ *dauer *zeit edad plazo duraci âge durée idade prazo duração возраст срок стаж 年齢 年龄 期間 期限 年限 عمر مدة سنة год$ дата$",
  temperature: "temp$ *temperatur températ oven ambient fever δt температур 温 حرار",
  angle: "angle rotat bearing heading latitude longitude slope tilt phase *winkel ángulo ângulo rotaci rotação угол широт долгот 角 زاوي",
  data: "size memory storage quota data disk file ram$ speicher *größe tamaño memoria taille mémoire tamanho memória размер памят объем объём 容量 大小 内存 サイズ حجم",
  energy: "energ énerg calor kalor work$ heat$ brennwert энерг калор エネルギー 熱量 能量 热量 طاقة",
  pressure: "pressure *druck presión pression pressão давлен 圧 压力 血压 ضغط",
  force: "accelerat torque force load thrust tension *kraft fuerza força сила$ 荷重 قوة",
  power: "power wattage *leistung potencia puissance potência мощност 電力 出力 功率 قدرة",
  voltage: "voltage *spannung voltaje tensión tension tensão напряжен 電圧 电压 جهد",
  current: "current$ amperage fuse breaker *strom corriente courant intensité corrente ток 電流 电流 تيار",
  resistance: "resist résist *widerstand imped сопротивл 抵抗 电阻 مقاوم",
  frequency: "frequen fréquen frecuen частот 周波数 频率 تردد",
  charge: "charge ladung заряд",
  "mol/volume": "concentr konzentr conc$ molar концентрац 濃度 浓度 تركيز",
  F: "capacitance kapazität ёмкость",
  H: "inductance induktivität индуктивность",
  S: "conductance",
  T: "magnetic",
  /** A unit in such a label is what the price is for. */
  price: "price cost$ costs fee$ fees$ rent$ tariff *preis *kosten gebühr *miete precio coste$ costo$ tarif prix coût loyer preço custo цена цены стоимост тариф 価 价 料金 费用 سعر تكلف",
  /** Beside these, `m` and `K` are magnitudes or variables, and pounds are money. */
  number: "number$ count$ coefficient gradient factor$ budget revenue sales salary income profit amount$ value$ balance payment donation population score points turnover deposit bonus ebitda participants teilnehmer saldo habitantes umsatz *betrag gehalt ventas ingresos importe población montant chiffre valor receita сумм выручк 金額 金额 売上 人口 得分 分数 成绩 مبلغ",
};

/** The kinds of unit that a label's words call$ for, and "price" or "number". */
export function kindsNamedBy(label: string): string[] {
  const text = ` ${label.toLowerCase().replace(/\P{L}+/gu, " ")} `;
  const has = (word: string): boolean =>
    text.includes((word > "\u05ff" ? word : ` ${word}`).replace(" *", "").replace("$", " "));
  return Object.entries(WORDS).flatMap(([kind, words]) => (words.split(" ").some(has) ? kind : []));
}

/** A change, a rise, a drop, a tolerance and a hysteresis. */
const DIFFERENCE = new RegExp(
  [
    /[Δ∆±]|delta|diff?[eé]ren|tol[eé]r[aâ]n|h[iy]st[eé]r[eé]s|offset|deviation|deadband|accuracy/,
    /change (?:in|of)\b|[a-z] changes?\b|^change\W*\(|increase|decrease|\b(?:rise|drop|swing|gain|spread)\b/,
    /änderung|anstieg|erhöhung|abfall|absenkung|abweichung|spreizung/,
    /\bcambio|aumento|incremento|subida|descenso|ca[ií]da|varia[ctç]|elevação|queda|écart|hausse|baisse|chute|élévation|augmentation/,
    /разн[ио]|изменени|перепад|повышен|понижен|падени|отклонен|допуск(?!а)|гистерез/,
    /差|変化|上昇|低下|ヒステリシス|变化|温[升降]|升高|下降|فرق|تغي|زياد|ارتفاع|انخفاض/,
  ]
    .map((each) => each.source)
    .join("|"),
  "i",
);

/** True for the label of a change or a tolerance. Between temperatures, that converts otherwise than a reading. */
export function namesDifference(label: string): boolean {
  return DIFFERENCE.test(label) && !/\b(?:phase|point)\b/i.test(label);
}
