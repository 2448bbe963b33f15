import { counted, duration, someOf } from '../../../core/shop/common/format.js';
import { lotsToSendOut } from '../../../core/shop/release/compare.js';
import { risksOf } from '../../../core/shop/release/risks.js';
import type { Sheet, SheetBatch } from '../../../core/shop/release/sheet.js';
import { plantSection } from '../../plant/plant-section.svelte.js';
import { fillInDevices } from '../../setup/setup-commands.js';
import { app } from '../../state/app.svelte.js';
import type { Command } from '../../ui/command.js';
import { dataAlerts, recordAlerts, type Alert } from '../attention/alerts.js';
import { batchStatus } from '../batch-status.js';
import { planFocus } from '../plan-focus.svelte.js';
import { sendOut } from '../send-out.js';

const namesOf = (batches: readonly SheetBatch[]): string => someOf(batches.map(({ name }) => name));
const batchesThat = ({ length }: readonly unknown[], verb: string): string =>
  counted(length, `batch ${verb}s`, `batches ${verb}`);
const show = ([batch]: readonly SheetBatch[]): Command => ({
  label: `Show ${batch!.name}`,
  run: () => planFocus.showBatch(batch!),
});

/** Whatever the plan assumed or risks, the gravest first, each with the way to its remedy. */
export function releaseCheck(sheet: Sheet): Alert[] {
  const { recipe, overBurnt, unattended, leftHot } = risksOf(app.shop, sheet);
  const unplaced = [...new Set(sheet.unplaced.map(({ lot }) => lot))];
  const toSend = lotsToSendOut(sheet);
  const overdue = sheet.batches.filter((batch) => batchStatus(batch, app.now).overdue);
  const [worst] = overBurnt;
  const lines: (Alert | false | undefined)[] = [
    unplaced.length > 0 && {
      title: `${counted(unplaced.length, 'must-run lot has', 'must-run lots have')} no place`,
      detail: `${someOf(unplaced)}.`,
      tone: 'bad',
      command: { label: 'See why', run: () => planFocus.show(sheet.unplaced[0]!.id) },
    },
    recipe.length > 0 && {
      title: `${counted(recipe.length, 'lot has', 'lots have')} no recipe`,
      detail: 'They share ovens as if all ran at one temperature.',
      tone: 'warn',
      command: { label: 'Give recipes…', run: () => fillInDevices(recipe, 'waiting') },
    },
    worst && {
      title: `${counted(overBurnt.length, 'lot runs', 'lots run')} longer than needed, with no limit set`,
      detail: `${worst.lot.id} needs ${duration(worst.lot.minutes)} and gets ${duration(worst.batch.burnInMinutes)}.`,
      tone: 'warn',
      command: { label: 'Set a limit', run: () => plantSection.show('Goal') },
    },
    leftHot.length > 0 && {
      title: `${batchesThat(leftHot, 'end')} with no crew in, and must cool down alone`,
      detail: `A lot would pass its most hours before the unload of ${namesOf(leftHot)}.`,
      tone: 'warn',
      command: show(leftHot),
    },
    overdue.length > 0 && {
      title: `${counted(overdue.length, 'load or unload is', 'loads or unloads are')} overdue`,
      detail: `Record ${namesOf(overdue)}, or plan again.`,
      tone: 'warn',
      command: show(overdue),
    },
    toSend.length > 0 && {
      title: `${counted(toSend.length, 'lot is', 'lots are')} still to be sent out`,
      detail: `${someOf(toSend)}.`,
      tone: 'info',
      command: { label: 'Send out…', run: () => sendOut(toSend) },
    },
    unattended.length > 0 && {
      title: `${batchesThat(unattended, 'end')} with no crew in`,
      detail: `The next shift unloads ${namesOf(unattended)}.`,
      tone: 'neutral',
      command: show(unattended),
    },
  ];
  return [...dataAlerts(), ...recordAlerts(), ...lines.filter((line) => !!line)];
}
