/** What goes into a translation and what comes out. All of it is plain JSON, so that it can be kept on disk. */

/** The options of a tsconfig.json that change what code does. */
export interface CompilerOptions {
  /** `useDefineForClassFields` is off. */
  readonly assignsFields?: boolean;
  readonly verbatimModuleSyntax?: boolean;
  readonly experimentalDecorators?: boolean;
  readonly emitDecoratorMetadata?: boolean;
  readonly strictNullChecks?: boolean;
  /** JSX becomes calls of a factory that is in scope, and not of an imported runtime. */
  readonly classicJsx?: boolean;
  readonly jsxFactory?: string;
  readonly jsxFragmentFactory?: string;
  readonly jsxImportSource?: string;
}

export type Format = "module" | "commonjs";

export interface Options extends CompilerOptions {
  /** As the file's ending or its package declares it. Without one, the syntax decides. */
  readonly format?: Format | undefined;
}

/** Identifiers that the source does not hold. */
export interface Names {
  /** Stands for the keyword in `import()` and `import.meta`, and carries the helpers. */
  readonly runtime: string;
  /** The object through which a live import is read. */
  readonly live: string;
  /** Holds the default export, and begins every other made-up name. */
  readonly hidden: string;
}

/** Text to put in place of `length` characters. */
export type Splice = [offset: number, length: number, text: string];

/** Pairs of an offset in edited text and the offset that it came from, in order. Text between them was copied. */
export type Anchors = number[];

/** One `import` or `export … from`. `at` is always an offset in the source. */
export interface Request {
  readonly specifier: string;
  readonly attributes: [key: string, value: string][];
  readonly at: number;
  /** The word of `import source` or `import defer`. */
  readonly phase?: string | undefined;
  /** Only decorator metadata refers to it, so it may hold nothing but types. */
  readonly optional: boolean;
}

/** A name of another module. Null stands for its namespace. */
export interface Wanted {
  readonly request: number;
  readonly name: string | null;
  readonly at: number;
}

export interface Import extends Wanted {
  readonly local: string;
  /** What makes each use of it a live one. */
  readonly uses: Splice[];
  readonly assigned: boolean;
  /** Every use is of the form `local.name`. */
  readonly dotted: boolean;
  /** Only decorator metadata refers to it. */
  readonly optional: boolean;
}

export interface LocalExport {
  /** The expression that reads it. Two names for one variable have the same. */
  readonly local: string;
  /** The last time at which it can get a value: when it is hoisted, while the module runs, or at any time. */
  readonly settles: "hoisted" | "run" | "never";
}

/** What a module takes and gives, in the terms of the language's own module records. */
export interface ModuleRecord {
  readonly requests: Request[];
  readonly imports: Import[];
  readonly locals: [exported: string, LocalExport][];
  readonly indirects: [exported: string, Wanted][];
  /** The requests of `export *`. */
  readonly stars: number[];
  /** Exported types, each with the constructor that decorator metadata gives for it. `*` is an `export type *`. */
  readonly types: [exported: string, design: string][];
  /** What hoists an anonymous default function, which only a cycle can tell. */
  readonly hoisting: Splice[];
  /** What lets each direct `eval` see the present values of live imports. */
  readonly evals: Splice[];
}

export interface Translation extends ModuleRecord {
  readonly format: Format;
  /** The body of a function, line for line as in the source. */
  readonly code: string;
  /** One for each round of edits, the first round first. */
  readonly anchors: Anchors[];
  readonly names: Names;
  /** It has a top-level await. */
  readonly async: boolean;
  /** TypeScript that a compiler would turn into CommonJS, and whose imports are so a `require`. */
  readonly hybrid: boolean;
  /** The variables of CommonJS that this ES module is given. */
  readonly borrowed: string[];
  /** A compiler has printed it afresh. */
  readonly generated: boolean;
  /** It has class fields, decorators or JSX, whose meaning tsconfig.json decides. */
  readonly configured: boolean;
  /** Where the file says that its own source map is. */
  readonly sourceMapUrl?: string | undefined;
}
