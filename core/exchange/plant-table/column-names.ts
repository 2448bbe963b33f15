import { COLUMN_NAMES } from '../lot-list/column-names.js';
import type { Subject } from '../lot-list/locate.js';
import { Vocabulary, type Kind } from '../lot-list/vocabulary.js';
import type { PlantField, PlantTable } from './tables.js';

const KINDS: Partial<Record<PlantField, Kind>> = {
  ...{ duration: 'span', maxDuration: 'span', testWindow: 'span', cycle: 'span', handling: 'span', ramp: 'span' },
  ...{ sockets: 'count', slots: 'count', stock: 'count', deferCost: 'money', lateFee: 'money', lateRate: 'rate' },
};

const { device, recipe, duration, maxDuration, boardType, deferCost, lateFee, lateRate, oven } = COLUMN_NAMES;

const NAMES: { [Table in PlantTable]: Record<PlantField<Table>, string> } = {
  devices: {
    ...{ id: `${device} name id`, recipe, duration, maxDuration, boardType, deferCost, lateFee, lateRate },
    sockets: `sockets-per-board sockets sockets-board socket-count sockets-per-bib units-per-board duts-per-board
      devices-per-board parts-per-board pcs-per-board qty-per-board qty-board pcs-board positions sockel 插座数 插座數 ソケット数
      | capacity sites`,
    testWindow: `test-window test-within test-window-hours post-test-window test-by prüffrist`,
    cycle: `target-cycle-time target-cycle | cycle cycle-time`,
  },
  ovens: {
    id: `${oven} name id`,
    slots: `slots slot-count capacity board-slots board-capacity max-boards plätze kapazität 容量 槽位 スロット数 | boards size`,
    handling: `handling handling-time load-unload load-unload-time handhabung`,
    ramp: `ramp ramp-time ramp-up-down heat-up-cool-down rampe 升降温时间 升降溫時間`,
    recipe: `set-up-for current-recipe | recipe`,
    recipes: `qualified-recipes recipes allowed-recipes rezepte`,
    boardTypes: `board-types-that-fit board-types allowed-boards allowed-board-types bib-types`,
  },
  boards: {
    id: `board-type board bib bib-type board-name board-id board-pn platinen-typ 板型 ボード種別 | type name id`,
    stock: `in-stock stock count quantity qty on-hand bestand anzahl 数量 數量 库存 庫存 在庫 | available boards total`,
  },
};

const subject = (table: PlantTable, rows: string, essentials: PlantField[]): Subject<PlantField> => ({
  vocabulary: new Vocabulary(NAMES[table] as Record<PlantField, string>, KINDS),
  rows,
  essentials,
});

export const SUBJECTS: Record<PlantTable, Subject<PlantField>> = {
  devices: subject('devices', 'devices', ['duration', 'sockets']),
  ovens: subject('ovens', 'ovens', ['slots']),
  boards: subject('boards', 'board types', ['stock']),
};
