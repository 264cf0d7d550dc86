/** rustc breaks the text of `stringify!` and `assert!` at this column, so the values of constants depend on it. */
const MARGIN = 78;
/** The room that a line has however far it is indented. */
const LEAST_ROOM = 60;

type Piece =
  | { readonly kind: "text"; readonly text: string; size: number }
  | { readonly kind: "break"; readonly offset: number; readonly mark: string; size: number }
  | { readonly kind: "open"; readonly indent: number; readonly isConsistent: boolean; size: number }
  | { readonly kind: "close"; size: number };

/** Oppen's pretty printer: text, possible line breaks, and boxes whose breaks are taken together or one by one. */
export class LineFiller {
  readonly #pieces: Piece[] = [];
  /** Boxes and breaks whose size is unknown until a later break. Meanwhile it is minus the width before them. */
  readonly #pending: Piece[] = [];
  /** Of all the text so far, on one line, in bytes. */
  width = 0;
  /** `width`, with each forced line break counted as more than any line holds. */
  #extent = 0;

  text(text: string): void {
    let size = text.length;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code >= 0x80) size += code < 0x800 || (code >= 0xd800 && code < 0xe000) ? 1 : 2;
    }
    this.#pieces.push({ kind: "text", text, size });
    this.width += size;
    this.#extent += size;
  }

  /** A space, or a new line indented by `offset` more than the box; `mark` ends the old line. */
  space(offset = 0, mark = ""): void {
    this.#settle();
    this.#defer({ kind: "break", offset, mark, size: -this.#extent });
    this.width++;
    this.#extent++;
  }

  newLine(): void {
    this.space();
    this.#extent += MARGIN;
  }

  open(indent: number, isConsistent = false): void {
    this.#defer({ kind: "open", indent, isConsistent, size: -this.#extent });
  }

  close(): void {
    this.#defer({ kind: "close", size: 0 });
  }

  #defer(piece: Piece): void {
    this.#pieces.push(piece);
    this.#pending.push(piece);
  }

  /** Measures back to the last break of the box that is still open. */
  #settle(): void {
    for (let closed = 0, piece = this.#pending.at(-1); piece; piece = this.#pending.at(-1)) {
      if (piece.kind === "open" && closed === 0) return;
      this.#pending.pop();
      piece.size += this.#extent;
      if (piece.kind === "break" && closed === 0) return;
      closed += piece.kind === "close" ? 1 : piece.kind === "open" ? -1 : 0;
    }
  }

  finish(): string {
    this.#settle();
    let output = "";
    let room = MARGIN;
    // Blanks are written only once text follows them.
    let blanks = 0;
    const boxes = [{ indent: 0, fits: false, isConsistent: false }];
    for (const piece of this.#pieces) {
      const box = boxes.at(-1)!;
      if (piece.kind === "text") {
        output += " ".repeat(blanks) + piece.text;
        blanks = 0;
        room -= piece.size;
      } else if (piece.kind === "open") {
        const fits = piece.size <= room;
        boxes.push({ indent: box.indent + (fits ? 0 : piece.indent), fits, isConsistent: piece.isConsistent });
      } else if (piece.kind === "close") boxes.pop();
      else if (box.fits || (!box.isConsistent && piece.size <= room)) {
        blanks++;
        room--;
      } else {
        const indent = Math.max(box.indent + piece.offset, 0);
        output += `${piece.mark}\n`;
        blanks = indent;
        room = Math.max(MARGIN - indent, LEAST_ROOM);
      }
    }
    return output;
  }
}
