// What passes between the server, the extension and the preview's page. docs/other-editors.md has the server's part.

export interface Position {
  readonly line: number;
  readonly character: number;
}

export interface Range {
  readonly start: Position;
  readonly end: Position;
}

/** As the user typed it, or split already, as a witness is. */
export type Word = { readonly word: string } | { readonly symbols: readonly string[] };

export interface Mark {
  readonly id: string;
  readonly role: 'cursor' | 'active' | 'pending' | 'error' | 'warning' | 'information';
  readonly message?: string;
}

export interface Row {
  readonly name: string;
  /** The cell to keep in view. */
  readonly focus: number;
  readonly cells: readonly { readonly text: string; readonly look: 'plain' | 'faint' | 'head' | 'fresh' | 'note' }[];
}

export interface Step {
  readonly number: number;
  readonly last: number;
  readonly caption: string;
  readonly rows: readonly Row[];
}

export interface Run {
  readonly word: string;
  readonly symbols: readonly string[];
  readonly answer: 'accept' | 'reject' | 'unknown' | 'output';
  readonly verdict: string;
  readonly step?: Step;
  /** Whether the check that the word comes from wants this answer. */
  readonly passes?: boolean;
}

/** A symbol in a railroad diagram. Its y is that of the rail. */
export interface Station {
  readonly id: string;
  readonly label: string;
  readonly look: 'nonterminal' | 'terminal' | 'aside' | 'caption';
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly range: Range;
  readonly hasCursor: boolean;
}

/** The rule at the cursor, laid out in pixels. */
export interface Railroad {
  readonly name: string;
  readonly width: number;
  readonly height: number;
  /** The data of an SVG path. */
  readonly rails: string;
  readonly stations: readonly Station[];
}

export interface Picture {
  readonly version: number;
  readonly block: string;
  readonly dot?: string;
  readonly railroad?: Railroad;
  readonly notes: readonly string[];
  readonly places: Readonly<Record<string, Range>>;
  readonly marks: readonly Mark[];
  readonly error?: string;
  readonly run?: Run;
}

/** What the page shows. */
export interface View {
  readonly picture?: Picture;
  /** Why there is no picture, or why it is not that of the text as it stands. */
  readonly warning?: string;
  readonly isStale?: boolean;
  /** Replaces the text of the word's box. */
  readonly word?: string;
}

export type ToPage = { readonly type: 'show'; readonly view: View } | { readonly type: 'focus'; readonly on: 'word' | 'steps' };

export type FromPage =
  | { readonly type: 'ready' }
  | { readonly type: 'word'; readonly text: string }
  | { readonly type: 'stepBy'; readonly count: number }
  | { readonly type: 'stepTo'; readonly step: number }
  | { readonly type: 'reveal'; readonly id: string }
  | { readonly type: 'save'; readonly svg: string };
