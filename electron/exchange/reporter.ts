import { extname } from 'node:path';
import type { RecordPage, reportRequests } from '../../core/contract/reports.js';
import { handoverOf } from '../../core/shop/reports/handover.js';
import type { Instant, Period } from '../../core/shop/time/instant.js';
import { Zone } from '../../core/shop/time/zone.js';
import { lotHistory } from '../main/lot-finder.js';
import type { Handlers } from '../main/requests.js';
import type { Services } from '../main/services.js';
import { FILE_KINDS, type Exporter } from './exporter.js';
import type { PeriodQuery } from './period-books.js';
import { pdfOf } from './print-window.js';
import { ReportProcess } from './report-process.js';

/** What is drawn from the record: charts, the run log, the handover and a lot's history. */
export function reportHandlers(services: Services, exporter: Exporter): Handlers<keyof typeof reportRequests> {
  const { data, workspace, files, dialogs, now } = services;
  const reports = new ReportProcess(services.log);
  const local = (at: Instant): string => Zone.named(workspace.current.plant.timeZone).local(at);
  const query = (period: Period): PeriodQuery => ({
    databaseFile: data.databaseFile,
    plant: workspace.current.plant,
    period,
    now: now(),
  });
  const choose = (title: string, name: string, kind: keyof typeof FILE_KINDS): Promise<string | undefined> =>
    dialogs.saveFile({
      topic: 'report',
      title,
      name: `${name}.${kind}`,
      filters: [{ name: FILE_KINDS[kind], extensions: [kind] }],
    });

  function htmlOf(page: RecordPage): Promise<string> {
    const { plant, record } = workspace.current;
    const content =
      page.kind === 'handover'
        ? { handover: handoverOf(workspace.shop, record, now()), note: page.note }
        : { history: lotHistory(services, page.lot) };
    return files.run('record-page', { ...content, plant, now: now(), paper: exporter.settings.print.paper });
  }

  return {
    'report:performance': (period) => reports.run('performance', query(period)),
    'report:runs': (period) => reports.run('run-log', query(period)),
    async 'report:save-runs'({ period, format: asked }) {
      const days = [period.from, period.to - 1].map((at) => local(at).slice(0, 10));
      const path = await choose('Save the run log', `runs-${days.join('-to-')}`, asked);
      if (!path) return undefined;
      const format = (['csv', 'xlsx'] as const).find((known) => extname(path).toLowerCase() === `.${known}`) ?? asked;
      const job = { ...query(period), settings: { ...exporter.settings.export, format } };
      await exporter.write(path, await reports.run('export-run-log', job));
      return path;
    },
    async 'report:save-page'(page) {
      const html = await htmlOf(page);
      const name =
        page.kind === 'handover' ? `handover-${local(now()).replace('T', '-').replace(':', '')}` : `lot-${page.lot}`;
      const path = await choose('Save as PDF', name, 'pdf');
      if (path) await exporter.write(path, await pdfOf(html, exporter.settings.print.paper));
      return path;
    },
    'report:print-page': async (page) => exporter.send(await htmlOf(page), exporter.settings.print.paper),
  };
}
