/** Every character but the plainest is escaped, so that no text can end the string or the style sheet. */
const cssString = (text: string): string =>
  `"${text.replace(/[^\w ]/gu, (char) => `\\${char.codePointAt(0)!.toString(16)} `)}"`;

/** The foot of the page is part of the document, so paper and PDF get the same one. */
export const pageRule = (paper: string, title: string): string => `
@page {
  size: ${paper} landscape; margin: 11mm 12mm 14mm; font: 7pt Arial, sans-serif;
  @bottom-left { content: ${cssString(title)}; }
  @bottom-right { content: "Page " counter(page) " of " counter(pages); white-space: nowrap; }
}`;

/** Black on white, so that a monochrome laser printer loses nothing. Pages lie on their side, as the timeline needs. */
export const PRINT_STYLES = `
* { box-sizing: border-box; margin: 0; print-color-adjust: exact; }
body { color: #000; font: 9pt/1.3 'Segoe UI', 'Helvetica Neue', Arial, sans-serif; }
section + section { break-before: page; }
header { display: flex; justify-content: space-between; gap: 8mm; margin-bottom: 3mm; padding-bottom: 2mm; border-bottom: 0.5mm solid; overflow-wrap: anywhere; }
h1 { font-size: 17pt; line-height: 1.15; }
h2 { margin: 5mm 0 1mm; font-size: 11pt; break-after: avoid; }
.origin { align-self: flex-end; max-width: 45%; text-align: right; }
.origin strong { font-size: 11pt; }
.lead { margin-top: 3mm; }
.note, .signature { margin: -1.5mm 0 2.5mm; overflow-wrap: anywhere; }
.note { padding: 1mm 2mm; border-left: 1mm solid; background: #f0f0f0; white-space: pre-line; }
.signature { color: #333; font-size: 8pt; }
.flag { padding: 0 1mm; border-radius: 0.6mm; background: #000; color: #fff; font-size: 7.5pt; white-space: nowrap; }
.recipe { padding: 0 1.2mm; border-left: 1.2mm solid oklch(0.56 0.13 var(--hue)); background: oklch(0.94 0.035 var(--hue)); }
.remark, th, dt { color: #333; font-size: 8pt; }

table { width: 100%; border-collapse: collapse; }
tr { break-inside: avoid; }
th, td { padding: 1.3mm 1.6mm; border-bottom: 0.2mm solid #999; text-align: left; }
th { border-color: #000; font-weight: 600; }
.nowrap, .number { white-space: nowrap; }
.number { text-align: right; }
.name, .lot { min-width: 22mm; max-width: 55mm; overflow-wrap: anywhere; }
.id { display: inline-block; max-width: 70mm; overflow-wrap: anywhere; }
td.remark { width: 38mm; }
.blank { width: 21mm; height: 9mm; border-left: 0.2mm solid #999; }

.facts, .sign-off { display: grid; margin-bottom: 2.5mm; overflow-wrap: anywhere; break-inside: avoid; }
.facts { grid-template-columns: repeat(5, auto); gap: 5mm; }
.lot { min-width: 40mm; }
.facts dd:not(.remark), .lot { font-size: 11pt; font-weight: 700; }
.sign-off { margin-right: 0.3mm; grid-template-columns: repeat(2, 2fr 1fr 1fr); border: solid; border-width: 0.2mm 0 0 0.2mm; }
.sign-off > div { height: 13mm; padding: 0.8mm 1.6mm; border: solid; border-width: 0 0.2mm 0.2mm 0; }
.lot .remark { color: #000; font-weight: 600; }
.sheet-code { flex: none; padding-inline: 4mm; font-size: 7pt; text-align: center; }
.sum { margin-bottom: 2.5mm; break-inside: avoid; }
.sum u { display: inline-block; width: 38mm; height: 7mm; border-bottom: 0.2mm solid; }
.sum span { margin-left: 4mm; white-space: nowrap; }
.tick { display: block; width: 4mm; height: 4mm; border: 0.25mm solid; }
/* Scanners need white on both sides of the bars. */
td.code { padding-inline: 4mm; }
.barcode { display: block; }

.prose { overflow-wrap: anywhere; }
.columns { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 8mm; height: 136mm; }
.handover :is(h1, header p) { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.handover header > div { min-width: 0; }
.handover h2 { height: 8mm; margin: 0; padding-top: 2.5mm; border-bottom: 0.2mm solid; }
.columns p { display: flex; height: 4.7mm; border-bottom: 0.15mm solid #ccc; font-size: 8.5pt; line-height: 4.5mm; white-space: nowrap; }
.columns p > * { overflow: hidden; text-overflow: ellipsis; }
.columns b { flex: none; width: 31mm; padding-right: 1mm; font-weight: 600; }
.columns .tall { height: auto; max-height: 9.4mm; }
.tall span { display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 2; overflow-wrap: anywhere; white-space: normal; }
.urgent span { font-weight: 700; }
.urgent span::before { content: '! '; }
.handover .sign-off { grid-template-columns: 5fr 1fr 1fr; margin: 2mm 0.3mm 0 0; }
.handover .sign-off > div { height: 24mm; overflow: hidden; }

.timeline { position: relative; padding-top: 5mm; break-inside: avoid; }
.backdrop { position: absolute; inset: 0 0 0 26mm; }
.backdrop b { position: absolute; inset-block: 0; padding-left: 0.8mm; border-left: 0.15mm solid #aaa; font-size: 7pt; font-weight: 400; white-space: nowrap; }
.lane { position: relative; display: flex; height: 11.5mm; border-bottom: 0.2mm solid #999; }
.oven { display: grid; align-content: center; width: 26mm; padding-right: 1mm; overflow: hidden; overflow-wrap: anywhere; line-height: 1.15; }
.oven span { color: #333; font-size: 7pt; }
.track { position: relative; flex: 1; }
.track > * { position: absolute; inset-block: 0.7mm; }
.backdrop i { position: absolute; inset-block: 5mm 0; }
.batch { overflow: hidden; border: 0.2mm solid #222; border-radius: 0.8mm; background: oklch(0.94 0.035 var(--hue)); font-size: 6.5pt; line-height: 1.25; white-space: nowrap; container-type: inline-size; }
.batch > * { display: block; margin-left: 1mm; overflow: hidden; text-overflow: ellipsis; }
@container (width < 7mm) { .batch span { display: none; } .batch strong { margin: 0.5mm auto; writing-mode: vertical-rl; } }
@container (width < 2.2mm) { .batch strong { display: none; } }
.batch:is(.planned, .running) { box-shadow: inset 0.7mm 0 oklch(0.56 0.13 var(--hue)); }
.batch.running { border-width: 0.6mm; }
.batch:is(.unloaded, .aborted) { border-style: dashed; background: #fff; }
.off { background: #ebebeb; }
.changeover { background: #555; }
.track .changeover { inset-block: 4mm; }
.down { border: 0.2mm solid #555; background: repeating-linear-gradient(135deg, #777 0 0.25mm, #fff 0.25mm 1.3mm); }
.legend { display: flex; flex-wrap: wrap; gap: 1mm 5mm; margin-top: 3mm; font-size: 8pt; }
.legend i { display: inline-block; width: 5mm; height: 3mm; margin-right: 1.2mm; vertical-align: -0.5mm; }
`;
