import { LIMITS, SAMPLE_RATE } from "../../protocol.js";

const HEADER_BYTES = 44;

/** Turns whatever the browser recorded into a mono, 16-bit WAV file. It gives nothing for pure silence. */
export async function toWav(recorded: Blob): Promise<Blob | undefined> {
  const decoder = new OfflineAudioContext(1, 1, SAMPLE_RATE);
  const sound = await decoder.decodeAudioData(await recorded.arrayBuffer());
  const samples = sound.getChannelData(0).subarray(0, LIMITS.seconds * SAMPLE_RATE);
  if (samples.every((sample) => Math.abs(sample * 0x7fff) < 1)) return undefined;
  const file = new DataView(new ArrayBuffer(HEADER_BYTES + samples.length * 2));
  const write = (offset: number, text: string): void =>
    [...text].forEach((char, index) => file.setUint8(offset + index, char.charCodeAt(0)));

  write(0, "RIFF");
  file.setUint32(4, file.byteLength - 8, true);
  write(8, "WAVEfmt ");
  file.setUint32(16, 16, true); // the length of this section
  file.setUint16(20, 1, true); // uncompressed
  file.setUint16(22, 1, true); // channels
  file.setUint32(24, SAMPLE_RATE, true);
  file.setUint32(28, SAMPLE_RATE * 2, true); // bytes a second
  file.setUint16(32, 2, true); // bytes a sample
  file.setUint16(34, 16, true); // bits a sample
  write(36, "data");
  file.setUint32(40, samples.length * 2, true);
  samples.forEach((sample, index) =>
    file.setInt16(HEADER_BYTES + index * 2, Math.max(-1, Math.min(1, sample)) * 0x7fff, true),
  );
  return new Blob([file]);
}
