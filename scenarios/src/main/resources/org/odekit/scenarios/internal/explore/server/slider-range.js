// The ends and the step of a slider, and how its numbers are written.

const STEPS = 120;

/** The first of 1, 2 and 5 times a power of ten that is not below a size. */
function roundUp(size) {
  const decade = 10 ** Math.floor(Math.log10(size));
  return tidy(decade * [1, 2, 5, 10].find(leading => leading * decade >= size * (1 - 1e-9)));
}

/** Without the last digits that binary arithmetic disturbs. */
const tidy = (value, digits = 12) => Number(value.toPrecision(digits));

/** From zero to about twice the value; the typical size stands in for a value of zero. */
export function rangeAround(value, {unit, whole, typical}) {
  const size = Math.abs(value) || typical / 2;
  let [low, high] = [value < 0 ? -2 * size : 0, 2 * size];
  if (unit === 'K' && value >= 200) {
    // An absolute temperature, of which nobody wants a half or twice as much.
    [low, high] = [0.75 * value, 1.25 * value];
  } else if (/^°[CF]$/.test(unit)) {
    [low, high] = [Math.min(low, value - 20), Math.max(high, value + 20)];
  } else if (unit === '%' && value < 100) {
    high = Math.min(high, 100);
  }
  const step = whole ? Math.max(1, roundUp((high - low) / STEPS)) : roundUp((high - low) / (2 * STEPS));
  const min = whole && value > 0 ? step : tidy(step * Math.floor(tidy(low / step)));
  return {min, max: tidy(step * Math.ceil(tidy(high / step))), step};
}

export function written(value, grouped) {
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-3 || size >= (grouped ? 1e15 : 1e6))) return tidy(value, 15).toExponential().replace('e+', 'e');
  return grouped ? value.toLocaleString('en-US', {maximumSignificantDigits: 15}) : String(tidy(value, 15));
}

/** NaN unless it is a number; commas may only group thousands, as in a scenario. */
export function parsed(text) {
  const bare = text.trim().replace('−', '-');
  const value = /^[-+]?([1-9]\d{0,2}(,\d{3})+(\.\d*)?|\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(bare) ? Number(bare.replaceAll(',', '')) : NaN;
  return Number.isFinite(value) ? value : NaN;
}
