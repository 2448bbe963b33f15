import { draftOf, preparePlanning } from '../../../core/shop/planning/prepare.js';
import { checkedCost } from '../../../core/model/check.js';
import { everyLot } from '../../../core/shop/floor/floor-now.js';
import { applyListImport, inPlantTerms, prepareListImport } from '../../../core/shop/reconcile/import-list.js';
import { sheetOf } from '../../../core/shop/release/to-sheet.js';
import { reachOf } from '../../../core/shop/workspace/archive.js';
import { adoptPlan } from '../../../core/shop/workspace/workspace.js';
import { byHandSchedule } from '../../../core/solve/by-hand.js';
import { WorkspaceService } from '../../../electron/main/workspace-service.js';
import type { DataFolder } from '../../../electron/store/data-folder.js';
import { NOW } from './folders.js';

/** An operator at the real service and store, with a clock that the test sets. */
export class Desk {
  service: WorkspaceService;

  constructor(
    readonly data: DataFolder,
    public now = NOW,
  ) {
    this.service = new WorkspaceService(data, () => this.now);
  }

  get sheet() {
    return sheetOf(this.service.shop, this.now);
  }

  lot(id: string) {
    return everyLot(this.service.widened({ lots: [id] })).get(id);
  }

  act(action) {
    return this.service.act({ initials: 'AB', ...action });
  }

  /** As the importer does it: worked out with the archived lots that it names, and then stored. */
  import(rows, { isWhole = true, carried = ['minutes', 'held'], verdicts = {} } = {}) {
    const prepare = (books) => {
      const list = inPlantTerms(books, { name: 'wip.csv', rows, carried, unread: [] }, this.now);
      const { listImport } = prepareListImport(books, list, verdicts, this.now);
      return {
        listImport,
        reach: reachOf({ orders: { put: listImport.put, remove: [] }, entries: listImport.happenings }),
      };
    };
    const { listImport, reach } = prepare(this.service.widened(prepare(this.service.current).reach));
    const consent = { isWhole, initials: 'AB' };
    this.service.change('Import', (current) => applyListImport(current, listImport, consent, this.now), reach);
  }

  /** By the by-hand rule, which takes no time. */
  plan() {
    const preparation = preparePlanning(this.service.shop, this.now);
    const { problem } = preparation.basis;
    const schedule = byHandSchedule(problem);
    const plan = { ...schedule, cost: checkedCost(problem, schedule), lowerBound: 0, status: 'feasible' };
    this.service.change('Plan', (current) => adoptPlan(current, draftOf(preparation, plan), this.now));
  }

  release() {
    return this.service.release({ initials: 'AB', note: '', version: this.service.version, shownAt: this.now }).number;
  }

  /** `between` runs while the database is closed. */
  restart(between = () => undefined) {
    this.data.close();
    between();
    this.data.open(this.now);
    this.service = new WorkspaceService(this.data, () => this.now);
  }
}
