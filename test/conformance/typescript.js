// Programs that must give what tsc's own output of them gives. The entry of each is index.ts or index.tsx.
const legacy = { experimentalDecorators: true, emitDecoratorMetadata: true };
const recorder = `declare const log: any[];
  (Reflect as any).metadata = (key: string, value: any) => (_: any, member?: string) =>
    void log.push([member, key, ...[value].flat().map((type) => type?.name)].join(" "));
  export const mark = (...args: any[]): any => {};`;

const fields = `declare const log: any[];
  const key = "computed";
  class Base { constructor(..._: any[]) {} set seen(n: number) { log.push(n); } static set kind(n: string) { log.push(n); } kept = 1; }
  class Plain extends Base { seen = 2; kept!: number; static kind = "plain"; "quoted name" = 3; [key] = 4; #own = this.kept; own() { return this.#own; } }
  class Given extends Base {
    twice = (this.size ?? 0) * 2
    public other = this.twice
    constructor(/** In cents. */ private readonly size: number,
      // A comment.
      public label?: string) {
      log.push("before")
      super()
      log.push(this.twice);
    }
  }
  class Alone { a?: string; b = this.c; constructor(protected c = 5) {} }
  export default [Object.entries(new Plain()), new Plain().own(), Object.entries(new Given(21)), Object.entries(new Alone()), log];`;

const elision = {
  "index.ts": `import { Shape } from "./a.js"; import { type Other } from "./b.js"; import {} from "./c.js"; import { unused } from "./d.js";
    import type { Last } from "./e.js"; import "./f.js"; export type { Last }; export {} from "./g.js";
    declare const log: any[]; let shape: typeof Shape | Other; export default log;`,
  ...Object.fromEntries(
    [..."abcdefg"].map((name) => [
      `${name}.ts`,
      `(globalThis as any).log.push("${name}"); export const Shape = 1, unused = 2; export type Other = 1; export type Last = 1;`,
    ]),
  ),
};

export const typescript = {
  "every kind of type is erased": {
    "index.ts": `interface A<T> { a: T } type B = A<1>; declare function gone(): void; declare global { var x: 1 } declare class Gone {}
      declare namespace N { const n: 1 } namespace Types { export type C = 1 } export type { B }; export { A };
      function over(a: string): string; function over(this: void, a?: any, { b }: { b?: 1 } = {}, ...c: any[]): any { return [a, b, c]; }
      abstract class Base<in out T> { abstract a: T; abstract b(): void; [key: string]: any; protected static readonly c?: number = 3; d?(): void; declare e: 1; }
      class Box<const T> extends Base<T> implements A<T>, Object { a!: T; override b<U>(this: this): void {} public get f(): 1 { return 1; } private async *g?() {} }
      let late!: number; const made = new Map<string, 1>(), same = over<string>, text = String.raw<any>\`a\`;
      try { throw 1; } catch (error: any) { (late as any) = error; late!++; (<any>late)++; }
      for (const [a] of [[1]] as const) late += a;
      export default [over("a"), Base.c, Object.keys(new Box()), new Box().f, late, made.size, same.length, text, made?.get!("a")!?.valueOf] satisfies unknown;`,
  },
  "erasing a type ends no statement, and joins none": {
    "index.ts": `const seen: any[] = []
      let a = seen
      type Gone = 1
      (() => a.push(1))()
      const b = seen as any
      [2].map((n) => b.push(n))
      class C { x = 1
        private ["y"] = 2
        get: any
        z() { return 3 }
        static?: number
        w = 4
        public *v() {} }
      const d = (n: number): {
        n: number
      } => ({ n })
      function e() { return <
        T
      >(n: T) => n }
      const f = async <
        T,
      >(n: T): Promise<T> => n
      const g = () => <any>{ g: 5 }
      function h() { return <number>
        6 }
      seen.push(Object.keys(new C()), new C().z(), d(7), e()(8), await f(9), g(), h(), <number>-2 * 2)
      export default seen`,
  },
  enums: {
    "index.ts": `import { Far, Fixed } from "./a.js"; import { Declared } from "./declared.js";
      const base = 10;
      enum E { A, B = base, C, "d e" = C << 1, F, G = "g", H = \`\${G}h\`, default = -1, E = A | 4, I = "abc".length, J = E + 1, /* last */ }
      enum E { K = B + 100, L = Far.B }
      enum Empty {}
      declare const enum Inline { A = 7 }
      function inner() { enum E { Z = 1 } return E; }
      export default [E, Empty, Inline.A, inner(), Far, Fixed.One, Declared.Two];`,
    "a.ts": `export enum Far { A, B } export enum Far { C = 5 } export const enum Fixed { One = 1 }`,
    "declared.d.ts": `export const enum Declared { One = 1, Two } export interface Shape {} export function none(): void;`,
  },
  namespaces: {
    "index.ts": `namespace Count { export let n = 1; export const { a, b: [b] } = { a: 2, b: [3] }; const hidden = 4;
        export function bump() { return n++ + hidden; } export class Box {} export enum Kind { One }
        export namespace Inner { export const deep = 5; } }
      namespace Count { export const again = () => [n++, a, bump(), { b }, Kind.One, ((n) => n)(0)];
        export namespace Inner { export const deeper = deep + 1; } }
      export namespace A.B.C { export const c = 7; export const all = () => [B.C.c, C.c]; }
      export namespace A.B { export const b = C.c + 1; }
      function merged() {} namespace merged { export const extra = 9 }
      class Merged {} namespace Merged { export var Merged = 10; }
      import Inner = Count.Inner; import Unused = Count.Missing; export import Deep = A.B.C;
      Count.n += 10;
      export default [Count.again(), Count.n, Object.keys(Count).sort(), Inner, Deep.all(), A.B.b, merged.extra, Merged.Merged];`,
  },
  "class fields that are defined": { "index.ts": fields },
  "class fields that are assigned": { options: { useDefineForClassFields: false }, "index.ts": fields },
  "class fields under an old target": { options: { target: "ES2020" }, "index.ts": fields },
  "a parameter property where `super()` is nested": {
    "index.ts": `class A {} class B extends A { constructor(public b = 1) { try { super(); } finally {} } } export default new B();`,
  },
  "imports that no value needs are dropped": elision,
  verbatimModuleSyntax: { ...elision, options: { verbatimModuleSyntax: true } },
  "a type as the default export": {
    "index.ts": `import * as a from "./a.js"; import * as b from "./b.js"; import * as c from "./c.js"; export default [a, b, c].map(Object.keys);`,
    "a.ts": `interface A {} export default A;`,
    "b.ts": `export default interface B {} export const b = 1;`,
    "c.ts": `import { b } from "./b.js"; import B from "./b.js"; export { B, b }; export default function f(): 1; export default function f() { return 1; }`,
  },
  "standard decorators and `accessor`": {
    "index.ts": `import { note } from "./file.js"; declare const log: any[];
      @note export class A { @note static s = 1; @note accessor a = 2; @note #p() {} @note get g() { return 3; } constructor(public given = 4) {} }
      export default [new A().a, new A().given, A.name, log];`,
    "file.ts": `export const note = (_: any, context: any) => {
      (globalThis as any).log.push(context.kind + " " + String(context.name));
      context.addInitializer(() => (globalThis as any).log.push("init " + String(context.name)));
      return context.kind === "accessor" ? { init: (n: number) => n * 10 } : undefined; };`,
  },
  "decorator metadata of imported classes, enums, aliases and interfaces": {
    options: legacy,
    "index.ts": `import { mark } from "./mark.js"; import { User, Kind, Level, Id, Shape } from "./model.js"; import * as model from "./model.js";
      import { Only } from "./types.js"; import { Declared } from "./declared.js"; declare const log: any[];
      @mark class A { @mark user!: User; @mark kind: Kind = Kind.One; @mark level!: Level; @mark id!: Id; @mark shape!: Shape;
        @mark only!: Only; @mark declared!: Declared; @mark far!: model.User; @mark when!: Date; @mark maybe!: string | null;
        constructor(@mark user: User, n: number) {} @mark async run(ids: Id[]): Promise<void> {} }
      export default log;`,
    "mark.ts": recorder,
    "model.ts": `export class User {} export enum Kind { One = "one" } export enum Level { Low } export type Id = string; export interface Shape {}`,
    "types.ts": `(globalThis as any).log.push("a module of types ran"); export interface Only {}`,
    "declared.d.ts": `export interface Declared {}`,
  },
  "decorator metadata without `strict`": {
    options: { ...legacy, strict: false },
    "index.ts": `import { mark } from "./mark.js"; declare const log: any[]; class A { @mark maybe!: string | null; } export default log;`,
    "mark.ts": recorder,
  },
  "decorated classes that import each other": {
    commonJs: true,
    options: legacy,
    "index.ts": `import { User, relations } from "./user.js"; export default [User.name, relations.map((get) => get().name)];`,
    "mark.ts": recorder,
    "user.ts": `import { mark } from "./mark.js"; import { Post, toUser } from "./post.js";
      export const relations = [() => Post, toUser]; @mark export class User { @mark post!: Post; }`,
    "post.ts": `import { mark } from "./mark.js"; import { User } from "./user.js";
      export const toUser = () => User; @mark export class Post { @mark user!: User; }`,
  },
  "a cycle in what compiles to CommonJS sees undefined": {
    commonJs: true,
    "index.ts": `import { a } from "./a.js"; export default a;`,
    "a.ts": `import { b } from "./b.js"; export const a = [b];`,
    "b.ts": `import { a } from "./a.js"; export const b = typeof a;`,
  },
  "exports of CommonJS that change later, as a compiler's `require` sees them": {
    commonJs: true,
    "index.ts": `import { n, bump } from "./a.cjs"; bump(); export default n;`,
    "a.cts": `exports.n = 1; exports.bump = () => exports.n++;`,
  },
  "names from a file that imports, and assigns its exports": {
    commonJs: true,
    "index.ts": `import { size } from "./a.js"; import all = require("./a.js"); export default [size, all];`,
    "a.ts": `import { sep } from "node:path"; export = { size: sep.length };`,
  },
  ...Object.fromEntries(
    [{ jsx: "React" }, { jsx: "preserve" }].map((given) => [
      `JSX with a factory under ${JSON.stringify(given)}`,
      {
        options: { jsx: "react", jsxFactory: "h", jsxFragmentFactory: "All" },
        given,
        "index.tsx": `import { h, All } from "./h.js"; enum Size { Big = "big" } const rest = { b: 1 };
          export default <><p a={Size.Big} {...rest}>one &amp;
            two {\`x
            y\`}</p>{/* none */}</>;`,
        "h.ts": `export const h = (...parts: any[]) => parts, All = "all";`,
      },
    ]),
  ),
  "JSX with an imported runtime": {
    options: { jsx: "react-jsx", jsxImportSource: "view" },
    "index.tsx": `namespace Parts { export let n = 1; } export default <p key="k">{Parts.n}</p>;`,
    "node_modules/view/package.json": { exports: { "./jsx-runtime": "./runtime.js" } },
    "node_modules/view/runtime.js": `exports.jsx = (...parts) => parts;`,
  },
};
