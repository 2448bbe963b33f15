export const HOUR = 60;
export const SHIFT = 8 * HOUR;
export const DAY = 24 * HOUR;

/** A lot like `model` every `everyHours`, for three weeks up to now. `model.due` counts from the arrival. */
export const arrivalsEvery = (everyHours, model) =>
  Array.from({ length: Math.floor((21 * 24) / everyHours) }, (_, nth) => {
    const release = -(nth + 0.5) * everyHours * HOUR;
    return { ...model, id: `past ${model.recipe} ${nth}`, release, due: release + model.due };
  });

export const outlookOf = (arrivals, deferral = 'postpone') => ({
  arrivals,
  deferral,
  shiftTicks: SHIFT,
  dayTicks: DAY,
});
