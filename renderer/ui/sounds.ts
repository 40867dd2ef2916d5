/** Each note's pitch in hertz, and its length in seconds. */
const TUNES = {
  yes: [
    [880, 0.09],
    [1320, 0.14],
  ],
  no: [
    [220, 0.25],
    [165, 0.45],
  ],
  attention: [
    [660, 0.2],
    [880, 0.2],
    [660, 0.2],
  ],
} as const;

let audio: AudioContext | undefined;

export function play(tune: keyof typeof TUNES): void {
  audio ??= new AudioContext();
  void audio.resume();
  let at = audio.currentTime;
  for (const [frequency, seconds] of TUNES[tune]) {
    const note = new OscillatorNode(audio, { frequency, type: 'triangle' });
    note.connect(audio.destination);
    note.start(at);
    at += seconds;
    note.stop(at);
  }
}
