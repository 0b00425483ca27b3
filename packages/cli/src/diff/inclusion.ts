/** Whether every value of one JSON Schema fits another. */
import { isDeepStrictEqual } from "node:util";
import { isRecord } from "@mortise/sdk/internal";
import {
  alternativesOf,
  ANYTHING,
  areDisjoint,
  foreignRules,
  propertiesOf,
  requiredOf,
  rulesOf,
  type Alternative,
} from "./alternatives.ts";
import { worst, type Effect } from "./model.ts";
import { fitsIf, integersOf, numberFits, numberOr, stringFits } from "./scalars.ts";

export interface Fit {
  readonly effect: Effect;
  /** The place that decides it, such as `.tags[]`. */
  readonly at: string;
}

const FITS: Fit = { effect: "compatible", at: "" };
const here = (effect: Effect): Fit => ({ effect, at: "" });
const under = (step: string, { effect, at }: Fit): Fit => ({ effect, at: step + at });

function all(fits: readonly Fit[]): Fit {
  const effect = worst(...new Set(fits.map((fit) => fit.effect)));
  return effect === "compatible" ? FITS : fits.find((fit) => fit.effect === effect)!;
}

export class Inclusion {
  /** Set on meeting a part that both schemas leave undescribed, as they do a `Date`. */
  blind = false;
  readonly #given: unknown;
  readonly #wanted: unknown;
  readonly #checked: boolean;
  /** A pair that is under way counts as fitting, which is what ends the walk of a recursive type. */
  readonly #pairs = new Map<unknown, Map<unknown, Fit>>();
  /** The pairs that were found to fit, in order. */
  readonly #fitting: [Map<unknown, Fit>, unknown][] = [];

  /** Values are `checked` against `wanted` if it is the schema in force. Code that only reads them minds no extra key. */
  constructor(given: unknown, wanted: unknown, checked: boolean) {
    this.#given = given;
    this.#wanted = wanted;
    this.#checked = checked;
  }

  fit(given = this.#given, wanted = this.#wanted): Fit {
    if (wanted === ANYTHING) return FITS;
    const known = this.#pairs.get(given) ?? new Map<unknown, Fit>();
    if (known.has(wanted)) return known.get(wanted)!;
    this.#pairs.set(given, known.set(wanted, FITS));
    const mark = this.#fitting.length;
    const targets = alternativesOf(wanted, this.#wanted);
    const fit =
      given === ANYTHING && targets.every(({ type }) => type !== undefined)
        ? here("breaking")
        : all(alternativesOf(given, this.#given).map((each) => this.#fitAny(each, targets)));
    // What was concluded on the way may have leant on this pair.
    if (fit.effect !== "compatible") for (const [pairs, key] of this.#fitting.splice(mark)) pairs.delete(key);
    else this.#fitting.push([known, wanted]);
    known.set(wanted, fit);
    return fit;
  }

  #fitAny(given: Alternative, targets: readonly Alternative[]): Fit {
    const rivals = targets.filter((target) => !areDisjoint(given, target));
    const fits = rivals.map((target) => this.#fitOne(given, target));
    if (fits.some(({ effect }) => effect === "compatible")) return FITS;
    const members = foreignRules(given).length === 0 ? integersOf(given) : undefined;
    if (members) return all(members.map((member) => this.#fitAny(member, targets)));
    if (fits.length <= 1) return fits[0] ?? this.#fitNone(given, targets);
    // Several alternatives may cover between them what none covers alone.
    const isFinal = "const" in given.node || rivals.every(({ node }) => "const" in node);
    return isFinal && fits.every(({ effect }) => effect === "breaking") ? fits[0]! : here("unknown");
  }

  #fitNone(given: Alternative, targets: readonly Alternative[]): Fit {
    // With one object to compare with, the key that tells them apart can be named.
    const [only, other] = targets.filter(({ type }) => type === "object");
    return given.type === "object" && only && !other ? this.#fitOne(given, only) : here("breaking");
  }

  #fitOne(given: Alternative, wanted: Alternative): Fit {
    if (given.type === undefined || wanted.type === undefined) {
      const keys = new Set([...rulesOf(given.node), ...rulesOf(wanted.node)]);
      const isSame = given.type === wanted.type && [...keys].every((key) => this.#isSame(given, wanted, key));
      this.blind ||= isSame && keys.size === 0;
      return isSame ? FITS : here("unknown");
    }
    const fit = this.#fitKnown(given, wanted);
    const differ = (side: Alternative): boolean => foreignRules(side).some((key) => !this.#isSame(given, wanted, key));
    if (fit.effect === "compatible") return differ(wanted) ? here("unknown") : fit;
    return differ(given) ? { ...fit, effect: "unknown" } : fit;
  }

  #isSame(given: Alternative, wanted: Alternative, key: string): boolean {
    if (!isDeepStrictEqual(given.node[key], wanted.node[key])) return false;
    return (
      !JSON.stringify({ [key]: given.node[key] }).includes('"$ref"') || isDeepStrictEqual(this.#given, this.#wanted)
    );
  }

  #fitKnown(given: Alternative, wanted: Alternative): Fit {
    if ("const" in wanted.node) {
      if ("const" in given.node) return here(fitsIf(isDeepStrictEqual(given.node.const, wanted.node.const)));
      const mayBeFew = ["pattern", "maxLength", "multipleOf", "maxItems"].some((key) => key in given.node);
      return here(mayBeFew ? "unknown" : "breaking");
    }
    if (given.type === "string") return here(stringFits(given.node, wanted.node));
    if (given.type === "number" || given.type === "integer") return here(numberFits(given, wanted));
    if ("const" in given.node) return here("unknown");
    if (given.type === "array") return this.#fitArray(given.node, wanted.node);
    return given.type === "object" ? this.#fitObject(given, wanted) : FITS;
  }

  #fitArray(given: Alternative["node"], wanted: Alternative["node"]): Fit {
    const [mine, theirs] = [given, wanted].map(({ prefixItems, items, minItems, maxItems }) => {
      const first: unknown[] = Array.isArray(prefixItems) ? prefixItems : [];
      const most = Math.min(numberOr(maxItems, Infinity), items === false ? first.length : Infinity);
      return { first, rest: items ?? ANYTHING, least: numberOr(minItems, 0), most };
    });
    const places = Math.max(mine!.first.length, theirs!.first.length);
    const items = Array.from({ length: Math.min(places + 1, mine!.most) }, (_, index) =>
      under(
        index < places ? `[${index}]` : "[]",
        this.fit(mine!.first[index] ?? mine!.rest, theirs!.first[index] ?? theirs!.rest),
      ),
    );
    const isUnique = wanted.uniqueItems !== true || given.uniqueItems === true || mine!.most <= 1;
    return all([here(fitsIf(mine!.least >= theirs!.least && mine!.most <= theirs!.most && isUnique)), ...items]);
  }

  /** As in TypeScript, an object is taken to have no key that its type does not name. */
  #fitObject(given: Alternative, wanted: Alternative): Fit {
    const [mine, theirs] = [propertiesOf(given), propertiesOf(wanted)];
    const isOpen = (rest: unknown): boolean =>
      rest === undefined || rest === true || (isRecord(rest) && rulesOf(rest).length === 0);
    const [myRest, theirRest] = [given.node.additionalProperties, wanted.node.additionalProperties];
    const other = isOpen(theirRest) || (theirRest === false && !this.#checked) ? ANYTHING : theirRest;
    const present = new Set(requiredOf(given));
    const fits = requiredOf(wanted).map((key) => under(`.${key}`, here(fitsIf(present.has(key)))));
    for (const [key, node] of mine) fits.push(under(`.${key}`, this.fit(node, theirs.get(key) ?? other)));

    const names = wanted.node.propertyNames;
    const isRecordType = myRest !== undefined && myRest !== false;
    if (isRecordType) {
      for (const [key, node] of theirs) if (!mine.has(key)) fits.push(under(`.${key}`, this.fit(myRest, node)));
      this.blind ||= isOpen(myRest) && mine.size === 0;
    }
    if (isRecordType || (myRest === undefined && other === false)) {
      fits.push(under("[key]", this.fit(isOpen(myRest) && other === false ? ANYTHING : myRest, other)));
    }
    if (names !== undefined) {
      const keys = isRecordType ? (given.node.propertyNames ?? { type: "string" }) : { enum: [...mine.keys()] };
      fits.push(this.fit(keys, names));
    }
    return all(fits);
  }
}
