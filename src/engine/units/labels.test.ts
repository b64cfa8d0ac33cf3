import { expect, test } from "vitest";
import { LabelReader } from "./label";
import { fieldUnitsSpelled } from "./lookup";

// Labels as sites word them. They are model-written and model-labelled.

/** After the `=` is the field's unit. */
// prettier-ignore
const PLAIN = {
  en: ["Height (cm)=cm", "Package weight (kg)=kg", "Distance [km] *=km", "Quota in MiB=MiB", "Weight, lbs:=lb", "Hours=h", "Hours worked=h",
    "Wavelength / nm=nm", "Voltage (V)=V", "Current (A)=A", "Resistance (Ω)=Ω", "Bitrate (kbps)=kbps", "Concentration (mol/L)=mol/L",
    "Metric tons=t", "Troy ounces=oz t", "Prep time (minutes)=min", "Session timeout (s)=s", "Protein (g)=g", "Magnesium (mg)=mg",
    "Blood pressure (mmHg)=mmHg", "Engine power (hp)=hp", "Living area (sq ft)=ft²", "Fuel tank (gallons)=gal", "Miles per hour=mi/h",
    "Annual usage (kWh)=kWh", "Expires in days=d", "Loan term (months)=mo", "Rotation (degrees)=°", "Max upload size (MB)=MB",
    "Waist (in)=in", "Kilowatt hours=kWh", "Calories=cal", "Number of days=d", "Weight kg=kg", "Oven temperature (°F)=°F",
    "Total fat (g)=g", "Serving size (g)=g", "Water level (m)=m", "Length (in cm, optional)=cm", "Weight in kg without packaging=kg"],
  de: ["Größe in cm=cm", "Gewicht (kg)=kg", "Wohnfläche in m²=m²", "Jahresverbrauch in kWh=kWh", "Dauer in Minuten=min", "Arbeitsstunden=h",
    "Entfernung in Kilometern=km", "Laufzeit in Monaten=mo", "Leistung (PS)=PS", "Tankinhalt (Liter)=L", "Lieferzeit in Tagen=d", "Pause (Min.)=min"],
  es: ["Altura (cm)=cm", "Peso en kilogramos=kg", "Superficie (m²)=m²", "Duración en minutos=min", "Horas trabajadas=h", "Distancia en metros=m",
    "Plazo (años)=yr", "Capacidad (litros)=L", "Temperatura (°C)=°C", "Velocidad máxima (km/h)=km/h"],
  fr: ["Poids en kg=kg", "Taille (cm)=cm", "Surface habitable (m²)=m²", "Durée en heures=h", "Nombre d’heures=h", "Longueur en mètres=m",
    "Délai (jours)=d", "Taille maximale (Mo)=MB", "Puissance (kW)=kW", "Contenance en litres=L"],
  pt: ["Peso em g=g", "Altura (m)=m", "Área construída (m²)=m²", "Duração em horas=h", "Horas extras=h", "Distância em quilômetros=km",
    "Prazo (meses)=mo", "Volume (ml)=mL", "Tela (polegadas)=in", "Tempo de preparo (min)=min"],
  ru: ["Рост, см=cm", "Вес, кг=kg", "Площадь, м²=m²", "Расстояние в километрах=km", "Длительность (мин)=min", "Количество часов=h",
    "Мощность, кВт=kW", "Объём, л=L", "Срок в днях=d", "Скорость, км/ч=km/h", "Напряжение, В=V"],
  ja: ["身長（cm）=cm", "体重kg=kg", "所要時間（分）=min", "専有面積（㎡）=m²", "エネルギー (kcal)=kcal", "距離（キロメートル）=km", "重量【g】=g",
    "契約期間（年）=yr", "容量（単位：L）=L", "作業時間（時間）=h"],
  zh: ["身高（厘米）=cm", "体重（公斤）=kg", "建筑面积（平方米）=m²", "时长（分钟）=min", "距离（公里）=km", "重量(克)=g", "有效期（天）=d",
    "工作小时数=h", "温度（℃）=°C", "容量（毫升）=mL"],
  ar: ["الطول (سم)=cm", "الوزن (كغم)=kg", "المسافة بالكيلومتر=km", "المدة بالدقائق=min", "عدد الساعات=h", "المساحة (م²)=m²", "الحجم (لتر)=L",
    "العمر (سنة)=yr", "الوزن بالكيلوغرام=kg", "الارتفاع بالمتر=m"],
};

/** These have no unit, or only the one after the `=`. */
// prettier-ignore
const TRAPS = {
  en: ["Height (h)", "Magnesium (Mg)", "Potassium (K)", "Width (W)", "Length (L)", "Volume (V)", "Time (t)", "Mass (m)", "Sample size (N)",
    "Option (A)", "Population (M)", "Revenue (m)", "Budget (K)", "Heart rate (hr)", "Hit points (HP)", "Font size (pt)", "Soil (pH)",
    "Range (nm)=nmi", "Business days", "Days (business)", "Items in stock", "Check in", "Price per kg", "Price (per kg)", "Price (€/kg)",
    "Price / kg", "Steps / min", "Cost for 8 hours", "Price (min)", "Guests (min)", "Password length (min)", "Min", "Year", "Day", "Item(s)",
    "Second number", "Amount (USD)", "Revenue (USD, MM)", "Donation in pounds", "Height (ft, in)", "Weight (kg/lb)", "Weight (kg or lb)",
    "Hours and minutes", "Temperature (degrees)", "Arc seconds", "Miles redeemed", "Square feet of glass per panel=ft²", "Beats per minute",
    "Days in month=d", "Meter", "Salary (year)", "After-hours fee", "Amp hours=Ah", "Height (h) in cm=cm", "Width (min) (cm)=cm",
    "Magnesium (Mg), mg=mg", "Month (mm)", "Number of years (t)", "Acceleration (g)", "Steps in a day", "Price per 100 g", "Hour(s)=h",
    "Longitude (W)", "Travel distance (d)", "Number of sessions (min)", "Speed (V)", "Distance (km, thousands)"],
  de: ["Preis pro kg", "Höhe (h)", "Breite (W)", "Zoll", "Jahr", "Tag", "Werktage", "Preis (min.)", "Miete (m²)", "Umsatz (T)", "Stundenlohn",
    "Kilowattstunden=kWh", "Personen (min)", "Mitarbeiter (m/w/d)"],
  es: ["Precio por kg", "Altura (h)", "Ventas (miles)", "Población en miles", "Días hábiles", "Año", "Segundo apellido", "Precio (m²)",
    "Importe en libras", "Unidades en stock", "Cantidad (en miles)"],
  fr: ["Prix au kg", "Hauteur (h)", "Jours ouvrés", "Livres", "Prix (min)", "Articles en stock", "Loyer (m²)", "Montant en livres", "Jour", "Note (N)", "Puissance fiscale (CV)"],
  pt: ["Preço por kg", "Dias úteis", "Altura (h)", "Ano", "Itens em estoque", "Valor (min)", "Preço / m²", "Segundo nome", "Receita (M)", "Quantidade (mín)", "Saldo em milhas"],
  ru: ["Цена за кг", "Высота (h)", "Цена, мин", "Год", "Рабочие дни", "Стоимость часа", "Товаров в наличии", "Выручка, т", "Гостей, мин",
    "Часов в день=h", "Пробег, тыс. км", "Возраст, л."],
  ja: ["高さ (h)", "年", "営業日", "価格（kg）", "開始時間", "生年月日（日）", "売上（M）", "人数（名）", "1kgあたりの価格", "回数（度）"],
  zh: ["每公斤价格", "得分（分）", "金额（分）", "工作日", "年", "单价（平方米）", "高度 (h)", "出生日期（日）", "每小时产量", "用电量（度）=kWh"],
  ar: ["السعر لكل كغم", "السنة", "اليوم", "أيام العمل", "الارتفاع (h)", "المبلغ (د)", "سعر المتر", "الدرجة", "عدد القطع", "سنة الصنع (م)", "الساعة"],
};

const reader = new LabelReader("en");

function found(labels) {
  return Object.values(labels).flatMap((each) =>
    each.map((row) => {
      const [label, right] = row.split("=");
      const written = reader.stated(label) ?? reader.inPhrase(label);
      return { label, right, unit: written && fieldUnitsSpelled(written)[0].symbol };
    }),
  );
}

test("no label gives a wrong unit", () => {
  expect([...found(PLAIN), ...found(TRAPS)].filter(({ unit, right }) => unit && unit !== right)).toEqual([]);
});

test("at least 85% of the plain labels give their unit", () => {
  const plain = found(PLAIN);
  const missed = plain.filter(({ unit }) => !unit).map(({ label }) => label);
  expect(missed.length / plain.length, missed.join("\n")).toBeLessThanOrEqual(0.15);
});
