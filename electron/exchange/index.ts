import type { exchangeRequests } from '../../core/contract/exchange.js';
import type { printerRequests } from '../../core/contract/printers.js';
import type { reportRequests } from '../../core/contract/reports.js';
import type { Handlers } from '../main/requests.js';
import type { Services } from '../main/services.js';
import { Exporter } from './exporter.js';
import { HandOffFolders } from './hand-off.js';
import { Importer } from './importer.js';
import { reportHandlers } from './reporter.js';
import { saveSentOutList } from './sent-out-file.js';

/** Starts on the hand-off folders, and returns the handlers for importing, exporting and printing. */
export function startExchange(
  services: Services,
): Handlers<keyof typeof exchangeRequests | keyof typeof printerRequests | keyof typeof reportRequests> {
  const importer = new Importer(services);
  const exporter = new Exporter(services);
  const folders = new HandOffFolders(services, exporter);
  folders.start();
  return {
    ...reportHandlers(services, exporter),
    'import:choose': (table) => importer.choose(table),
    'import:from-inbox': () => folders.openOffer(importer),
    'import:give': (file) => importer.open(file),
    'import:preview': (choices) => importer.preview(choices),
    'import:preview-plant': (asked) => importer.previewPlantTable(asked),
    'import:commit': (consent) => importer.commit(consent),
    'import:save-mapping': () => importer.saveMapping(),
    'import:close': () => importer.close(),
    'export:settings': () => exporter.settings,
    'export:save': (output) => exporter.saveFile(output),
    'sent-out:save': (ids) => saveSentOutList(services, ids, exporter.settings.export),
    'print:save': (output) => exporter.savePdf(output),
    'print:send': (output) => exporter.print(output),
    'printer:list': () => exporter.printers(),
    'printer:choose': (choice) => exporter.setPrinter(choice),
    'hand-off:state': () => folders.state,
    'hand-off:choose': (which) => folders.choose(which),
    'hand-off:clear': (which) => folders.set(which, undefined),
    'hand-off:format': (settings) => exporter.setOutboxFormat(settings),
    'hand-off:status-page': (isWanted) => folders.statusBoard.setWanted(isWanted),
    'hand-off:dismiss': () => folders.dismiss(),
    'hand-off:deliver': (revision) => folders.deliver(revision),
  };
}
