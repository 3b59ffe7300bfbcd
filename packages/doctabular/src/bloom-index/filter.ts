/** One fact about a document, hashed. More probes make a false answer rarer. */
export interface Feature {
  a: number;
  b: number;
  probes: number;
}

function mix(value: number): number {
  const first = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return (second ^ (second >>> 16)) >>> 0;
}

export function featureOf(text: string, probes: number): Feature {
  let a = 0x811c9dc5;
  let b = 0x2545f491;
  for (let index = 0; index < text.length; index++) {
    a = Math.imul(a ^ text.charCodeAt(index), 0x01000193);
    b = mix(b + text.charCodeAt(index));
  }
  return { a, b, probes };
}

const bitOf = ({ a, b }: Feature, probe: number, size: number): number =>
  mix(mix(a + Math.imul(probe, 0x9e3779b1)) ^ b) % (size * 8);

/** Sized so that half of its bits are set. Each probe then halves the false answers. */
export function makeFilter(features: readonly Feature[]): Uint8Array {
  const probes = features.reduce((sum, feature) => sum + feature.probes, 0);
  const bits = new Uint8Array(Math.ceil(probes / Math.LN2 / 8) + 4);
  for (const feature of features) {
    for (let probe = 0; probe < feature.probes; probe++) {
      const bit = bitOf(feature, probe, bits.length);
      bits[bit >>> 3]! |= 1 << (bit & 7);
    }
  }
  return bits;
}

export function mayHave(bits: Uint8Array, feature: Feature): boolean {
  for (let probe = 0; probe < feature.probes; probe++) {
    const bit = bitOf(feature, probe, bits.length);
    if (!(bits[bit >>> 3]! & (1 << (bit & 7)))) return false;
  }
  return true;
}

export const checksumOf = (bytes: Uint8Array): number =>
  bytes.reduce((sum, byte) => mix(sum + byte + 1), 1);
