/** Pitch in hertz, and seconds. Whoever scans looks at the lot, and the scanner's own beep only says that it read. */
const SOUNDS = {
  good: { wave: 'sine', notes: [[1320, 0.09]] },
  complete: {
    wave: 'sine',
    notes: [
      [1320, 0.09],
      [1760, 0.18],
    ],
  },
  alarm: {
    wave: 'square',
    notes: [
      [330, 0.22],
      [220, 0.22],
      [330, 0.22],
      [220, 0.4],
    ],
  },
} as const;

let context: AudioContext | undefined;

export function sound(name: keyof typeof SOUNDS): void {
  context ??= new AudioContext();
  const { wave, notes } = SOUNDS[name];
  const oscillator = new OscillatorNode(context, { type: wave });
  oscillator.connect(new GainNode(context, { gain: 0.3 })).connect(context.destination);
  let at = context.currentTime;
  oscillator.start(at);
  for (const [hertz, seconds] of notes) {
    oscillator.frequency.setValueAtTime(hertz, at);
    at += seconds;
  }
  oscillator.stop(at);
}
