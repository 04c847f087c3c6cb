import { oneOf, show } from '@espalier/core/internal';
import { UsageError } from './errors.js';

/** A flag: how the help shows it, and how its text is read. */
export interface Flag<Value> {
  short?: string;
  /** Stands for its value. A switch has none. */
  placeholder?: string;
  help: string;
  /** Whether each use adds to a list. Otherwise the last one wins. */
  repeats?: boolean;
  read(text: string, flag: string): Value;
}

/** The values that a table of flags gives. */
export type Values<Flags> = {
  [Name in keyof Flags]?: Flags[Name] extends Flag<infer Value> ? Value : never;
};

/** `nodeSpacing` is typed as `node-spacing`. */
export const flagName = (option: string): string => option.replace(/[A-Z]/g, '-$&').toLowerCase();

export const switchFlag = (help: string): Flag<true> => ({ help, read: () => true });

export const textFlag = (placeholder: string, help: string): Flag<string> => ({
  placeholder,
  help,
  read: (text) => text,
});

export const numberFlag = (help: string): Flag<number> => ({
  placeholder: 'N',
  help,
  read(text, flag) {
    if (text.trim() !== '' && Number.isFinite(Number(text))) return Number(text);
    throw new UsageError(`${flag} is ${show(text)}; give a number.`);
  },
});

/** A number, or `all`. That is a finite one too, since a page keeps its options as JSON. */
export const countFlag = (help: string): Flag<number> => ({
  ...numberFlag(help.replace('. Default', ', or all. Default')),
  read: (text, flag) =>
    /^(all|infinity)$/i.test(text) ? Number.MAX_SAFE_INTEGER : numberFlag(help).read(text, flag),
});

export const choiceFlag = <const Choice extends string>(
  choices: readonly Choice[],
  fallback: string,
): Flag<Choice> => ({
  placeholder: 'NAME',
  help: `${choices.join(', ')}. Default: ${fallback}`,
  read(text, flag) {
    const choice = choices.find((name) => name === text.toLowerCase());
    if (choice) return choice;
    throw new UsageError(`${flag} is ${show(text)}; give ${oneOf(text, choices)}.`);
  },
});

/** For an option that is on by default, which a switch could not turn off. */
export function booleanFlag(help: string): Flag<boolean> {
  const choice = choiceFlag(['true', 'false'], '');
  return { placeholder: 'BOOL', help, read: (text, flag) => choice.read(text, flag) === 'true' };
}

/** One number, or two: across and along. */
export const gapsFlag = (help: string): Flag<number | { across: number; along: number }> => ({
  placeholder: 'N',
  help,
  read: (text, flag) =>
    (/[,{]/.test(text) ? fieldsFlag(['across', 'along'], help) : numberFlag(help)).read(text, flag),
});

export const listFlag = (help: string): Flag<string[]> => ({
  placeholder: 'A,B',
  help,
  read: (text) => text.split(',').map((item) => item.trim()),
});

export const listsFlag = (help: string): Flag<string[][]> => ({
  placeholder: 'A,B',
  help: `${help}. Give it once for each list`,
  repeats: true,
  read: (text, flag) => [listFlag(help).read(text, flag)],
});

/** Numbers with commas between, as an object with these fields. That object in JSON will do too. */
export const fieldsFlag = <const Field extends string>(
  fields: readonly Field[],
  help: string,
): Flag<Record<Field, number>> => ({
  placeholder: fields.map((field) => field.charAt(0).toUpperCase()).join(),
  help,
  read(text, flag) {
    if (text.startsWith('{')) return jsonFlag(help).read(text, flag) as Record<Field, number>;
    const numbers = text.split(/[,x]/).map((part) => (part.trim() ? Number(part) : NaN));
    if (numbers.length !== fields.length || !numbers.every(Number.isFinite)) {
      throw new UsageError(`${flag} is ${show(text)}; give the numbers ${fields.join()}.`);
    }
    const entries = fields.map((field, at) => [field, numbers[at]]);
    return Object.fromEntries(entries) as Record<Field, number>;
  },
});

/** Stands for what each node or edge has in the column or attribute of this name. */
export class Column {
  constructor(
    readonly name: string,
    /** What else the flag takes, of which the name may be a misspelling. */
    readonly choices: readonly string[] = [],
  ) {}
}

export const columnFlag = (help: string): Flag<Column> => ({
  placeholder: 'COLUMN',
  help,
  read: (text) => new Column(text),
});

/** Picks the items that have one of these values in a column, or with none, a value that means yes. */
export interface Match {
  column: Column;
  values: string[];
}

export const matchFlag = (help: string): Flag<Match> => ({
  placeholder: 'COLUMN=A,B',
  help,
  read(text, flag) {
    const [, name, values] = /^([^=]+)(?:=(.+))?$/.exec(text) ?? [];
    if (!name)
      throw new UsageError(
        `${flag} is ${show(text)}; give a column and a value, as in type=spouse.`,
      );
    return {
      column: new Column(name.trim()),
      values: values ? listFlag(help).read(values, flag) : [],
    };
  },
});

/** One of the choices for all, or else the name of a column. */
export const choiceOrColumnFlag = (
  choices: readonly string[],
  help: string,
): Flag<string | boolean | Column> => ({
  placeholder: 'NAME',
  help: `${choices.join(', ')}, or ${help}`,
  read(text) {
    const choice = text.toLowerCase();
    if (!choices.includes(choice)) return new Column(text, choices);
    return choice === 'true' || choice === 'false' ? choice === 'true' : choice;
  },
});

export const jsonFlag = (help: string): Flag<unknown> => ({
  placeholder: 'JSON',
  help,
  read(text, flag) {
    try {
      return JSON.parse(text);
    } catch {
      throw new UsageError(`${flag} is ${show(text)}; give JSON, with its names in double quotes.`);
    }
  },
});
