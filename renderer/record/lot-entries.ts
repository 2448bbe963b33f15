import { Ban, BadgeCheck, Check, FileDown, LogOut, Pause, Play, RotateCcw, Truck } from '../ui/icons.js';
import { lotsLabel } from '../../core/shop/actions/step.js';
import { duration } from '../../core/shop/common/format.js';
import { idsOf } from '../../core/shop/common/rows.js';
import { shortMinutesOf, type ShopLot } from '../../core/shop/floor/lot.js';
import { deferralOf } from '../../core/shop/plant/plant.js';
import { lotsLeftIn } from '../../core/shop/record/run.js';
import { saveSentOutList, sendOut } from '../plan/send-out.js';
import { app } from '../state/app.svelte.js';
import { dialogs } from '../state/dialogs.svelte.js';
import { withInitials } from '../state/initials.js';
import type { Command } from '../ui/command.js';
import AbortDialog from './abort-dialog.svelte';
import ReasonDialog from './reason-dialog.svelte';

interface Recordable extends Omit<Command, 'run'> {
  applies(lot: ShopLot): unknown;
  record(lots: readonly ShopLot[]): unknown;
}

const atOnce =
  (type: 'hold' | 'let-go' | 'mark-tested') =>
  (lots: readonly ShopLot[]): Promise<void> =>
    withInitials((initials) => app.actAndTell({ type, ids: idsOf(lots), initials }));

const withReason =
  (
    type: 'scrap' | 'burn-again' | 'sign-for-shortfall',
    verb: string,
    submitLabel: string,
    explain: (most: (of: (lot: ShopLot) => number) => string) => string,
  ) =>
  (lots: readonly ShopLot[]): Promise<void> =>
    dialogs.open(ReasonDialog, {
      title: verb.replace('…', lotsLabel(idsOf(lots))),
      description: explain(
        (of) => (lots.length > 1 ? 'up to ' : '') + duration(lots.reduce((most, lot) => Math.max(most, of(lot)), 0)),
      ),
      submitLabel,
      record: (signature) => ({ type, ids: idsOf(lots), ...signature }),
    });

const isOpen = ({ stage }: ShopLot): boolean => stage === 'waiting' || stage === 'running' || stage === 'split';

const RECORDABLE: readonly Recordable[] = [
  { label: 'Hold', icon: Pause, applies: (lot) => isOpen(lot) && !lot.held, record: atOnce('hold') },
  { label: 'Let go', icon: Play, applies: (lot) => lot.held, record: atOnce('let-go') },
  {
    label: 'Mark tested',
    icon: Check,
    applies: (lot) => lot.stage === 'done' && lot.testedAt === undefined,
    record: atOnce('mark-tested'),
  },
  {
    label: 'Sign for shortfall…',
    icon: BadgeCheck,
    applies: (lot) => lot.stage === 'waiting' && lot.creditedMinutes,
    record: withReason(
      'sign-for-shortfall',
      'Accept … as done?',
      'Sign',
      (most) => `That is ${most(shortMinutesOf)} short of the burn-in that is asked.`,
    ),
  },
  {
    label: 'Send out…',
    icon: Truck,
    applies: (lot) => lot.stage === 'waiting' && !lot.held && deferralOf(app.plant.costs) === 'subcontract',
    record: (lots) => sendOut(idsOf(lots)),
  },
  {
    label: 'Save the subcontractor’s list…',
    icon: FileDown,
    applies: ({ stage }) => stage === 'sent-out',
    record: (lots) => saveSentOutList(idsOf(lots)),
  },
  {
    label: 'Burn again…',
    icon: RotateCcw,
    applies: ({ stage }) => stage === 'done' || stage === 'sent-out',
    record: withReason(
      'burn-again',
      'Burn … again?',
      'Burn again',
      (most) =>
        `Burn-in uses up a device’s life. The full hours come on top of ${most((lot) => lot.servedMinutes ?? 0)} on record.`,
    ),
  },
  {
    label: 'Scrap…',
    icon: Ban,
    applies: (lot) => !lot.isScrapped && lot.stage !== 'sent-out',
    record: withReason('scrap', 'Scrap …?', 'Scrap', () => 'No plan takes a scrapped lot, whatever a later list says.'),
  },
];

function takingOut([lot, ...others]: readonly ShopLot[]): Command[] {
  const isIn = ({ id }: { id: string }): boolean => id === lot?.id;
  const run = others.length === 0 && app.shop.runs.find((it) => it.state === 'running' && lotsLeftIn(it).some(isIn));
  if (!run) return [];
  const open = (): Promise<void> =>
    dialogs.open(AbortDialog, { run, lot: lotsLeftIn(run).length > 1 ? lot!.id : undefined });
  return [{ label: 'Take out…', icon: LogOut, run: open }];
}

/** What can be recorded of these lots. Each command is for those of them that it applies to. */
export const lotEntryCommands = (lots: readonly ShopLot[]): Command[] => [
  ...takingOut(lots),
  ...RECORDABLE.flatMap(({ applies, record, ...command }) => {
    const some = lots.filter(applies);
    return some.length > 0 ? { ...command, run: () => record(some) } : [];
  }),
];
