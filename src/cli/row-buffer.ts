/** Encodes rows as they come, which is faster than joining them first. */
export class RowBuffer {
  private bytes = Buffer.allocUnsafeSlow(1 << 18);
  private length = 0;

  add(row: string): void {
    // No unit of a string takes more than three bytes.
    const most = this.length + 3 * row.length;
    if (most > this.bytes.length) this.bytes = Buffer.concat([this.bytes], 2 * most);
    this.length += this.bytes.write(row, this.length);
  }

  take(): Uint8Array {
    const taken = new Uint8Array(this.bytes.subarray(0, this.length));
    this.length = 0;
    return taken;
  }
}
