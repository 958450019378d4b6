import { Inflate } from 'fflate';
import { DAMAGED, PASSWORD_PROTECTED, Refusal } from '../refusal';

/** An ods file of 20,000 projects by 100 years unpacks to about 330 MB. */
const MAX_UNPACKED_BYTES = 400 * 2 ** 20;
/** Real sheets shrink up to about a hundredfold; only padding shrinks much more. */
const MAX_RATIO = 300;
const ALWAYS_SAFE_BYTES = 32 * 2 ** 20;
const CHUNK_BYTES = 65_536;

const END_OF_DIRECTORY = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;
const SEE_ZIP64 = 0xffffffff;

const ABSURD =
  'This workbook unpacks to an absurd size. Copy the table of projects to a new workbook, or save it as CSV.';

interface PackedFile {
  readonly packed: Uint8Array;
  readonly size: number;
  readonly deflated: boolean;
  readonly checksum: number;
}

function readDirectory(bytes: Uint8Array): Map<string, PackedFile> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const u16 = (at: number): number => view.getUint16(at, true);
  const u32 = (at: number): number => view.getUint32(at, true);
  const u64 = (at: number): number => Number(view.getBigUint64(at, true));

  let end = bytes.length - 22;
  while (end >= 0 && u32(end) !== END_OF_DIRECTORY) end--;
  if (end < 0) throw new Refusal(DAMAGED);

  const entries = new Map<string, PackedFile>();
  const decoder = new TextDecoder();
  let at = u32(end + 16) === SEE_ZIP64 ? u64(u64(end - 12) + 48) : u32(end + 16);
  while (u32(at) === DIRECTORY_ENTRY) {
    if (u16(at + 8) & 1) throw new Refusal(PASSWORD_PROTECTED);
    const extraStart = at + 46 + u16(at + 28);
    const extraEnd = extraStart + u16(at + 30);
    let zip64 = extraStart;
    while (zip64 < extraEnd && u16(zip64) !== 1) zip64 += 4 + u16(zip64 + 2);
    let wide = 0;
    const [size, packedSize, header] = [u32(at + 24), u32(at + 20), u32(at + 42)].map((value) =>
      value === SEE_ZIP64 && zip64 < extraEnd ? u64(zip64 + 4 + 8 * wide++) : value,
    );
    const start = header + 30 + u16(header + 26) + u16(header + 28);
    const name = decoder.decode(bytes.subarray(at + 46, extraStart));
    entries.set(name.replaceAll('\\', '/'), {
      packed: bytes.subarray(start, start + packedSize),
      size,
      deflated: u16(at + 10) !== 0,
      checksum: u32(at + 16),
    });
    at = extraEnd + u16(at + 32);
  }
  return entries;
}

/** In small steps, so that an entry that lies about its size is stopped early; unzipSync would run on. */
function inflate({ packed, size }: PackedFile): Uint8Array {
  const bytes = new Uint8Array(size);
  let length = 0;
  const stream = new Inflate((chunk) => {
    if (length + chunk.length > size) throw new Refusal(ABSURD);
    bytes.set(chunk, length);
    length += chunk.length;
  });
  for (let at = 0; at < packed.length; at += CHUNK_BYTES) {
    stream.push(packed.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= packed.length);
  }
  if (length < size) throw new Refusal(DAMAGED);
  return bytes;
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, crc) => {
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

/** fflate checks none, and one spoiled byte can unpack to a well-formed sheet with other digits. */
function checksumOf(bytes: Uint8Array): number {
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = CRC_TABLE[(crc ^ bytes[i]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}

/** A zip archive whose parts are unpacked on demand, within one allowance. */
export class Archive {
  readonly names: readonly string[];
  private readonly entries: ReadonlyMap<string, PackedFile>;
  private unpacked = 0;

  constructor(bytes: Uint8Array) {
    const entries = [...readDirectory(bytes)];
    this.names = entries.map(([name]) => name);
    this.entries = new Map(entries.map(([name, entry]) => [name.toLowerCase(), entry]));
    const absurd = ({ size, packed }: PackedFile): boolean =>
      size > Math.min(MAX_UNPACKED_BYTES, Math.max(ALWAYS_SAFE_BYTES, packed.length * MAX_RATIO));
    if (entries.some(([, entry]) => absurd(entry))) throw new Refusal(ABSURD);
  }

  has(name: string): boolean {
    return this.entries.has(name.toLowerCase());
  }

  bytes(name: string): Uint8Array {
    const entry = this.entries.get(name.toLowerCase());
    if (!entry) throw new Refusal(DAMAGED);
    this.unpacked += entry.deflated ? entry.size : entry.packed.length;
    if (this.unpacked > MAX_UNPACKED_BYTES) throw new Refusal(ABSURD);
    const bytes = entry.deflated ? inflate(entry) : entry.packed;
    if (entry.checksum !== 0 && entry.checksum !== checksumOf(bytes)) throw new Refusal(DAMAGED);
    return bytes;
  }

  text(name: string): string {
    const bytes = this.bytes(name);
    const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
    return new TextDecoder(encoding).decode(bytes);
  }
}
