/** A header without its letter case, spaces and punctuation: "Parent ID" gives "parentid". */
export const plainName = (name: string): string =>
  name
    .toLowerCase()
    .normalize()
    .replace(/[^\p{L}\p{N}]/gu, '');

/** The usual names of each column, as plain names, the likeliest first. */
const USUAL = {
  source: [
    /^source$/,
    /^(source|src|from)(node)?(id|name|key)?$/,
    /^(node1|vertex1|startid|origin|tail)$/,
  ],
  target: [
    /^target$/,
    /^(target|tgt|dst|dest|destination|to)(node)?(id|name|key)?$/,
    /^(node2|vertex2|endid|head)$/,
  ],
  id: [
    /^id$/,
    /^(key|node|(node|employee|emp|person|staff|user|post|position)(id|no|number|key))$/,
  ],
  parent: [
    /^(parent|manager|linemanager|supervisor|boss|mgr|reportsto)(employee|node)?(id|key|no|number)$/,
    /^(parent|pid|manager|linemanager|supervisor|boss|mgr|reportsto)$/,
    /^reportsto|^(parent|manager|linemanager|supervisor)s?((full|display)?name|(work)?e?mail(address)?|upn|code|ref|reference)$/,
  ],
  /** What a parent column may refer to, if not to an `id`. */
  reference: [/(id|reference|ref|code|number|key)$/, /^(employee|person|email)/],
  child: [/^child(id|name)?$/],
  label: [/^label$/, /^(full|display|employee|node)?name$/],
  /** Holds names in some tables, and numbers in others. */
  person: [/^(employee|emp|person|staff|worker|member|preferred|legal)(member)?(full)?(name)?$/],
  title: [/^(job)?title$/, /^(text|position|role)$/],
  job: [/^(job|position|business|post)(title|name|role)$/, /^(designation|job|occupation)$/],
  email: [
    /^(work|business|company|contact|employee|primary)?e?mail(address)?(work)?$/,
    /^(upn|userprincipalname)$/,
  ],
  firstName: [/^(firstname|givenname|forename)$/],
  lastName: [/^(lastname|familyname|surname)$/],
  weight: [/^weight$/],
};

export type Role = keyof typeof USUAL;

/** The columns that may have a role, the likeliest first. `names` are plain. */
export function columnsFor(role: Role, names: readonly string[]): number[] {
  const found = new Set<number>();
  for (const pattern of USUAL[role]) {
    names.forEach((name, column) => pattern.test(name) && found.add(column));
  }
  return [...found];
}

const OF_PEOPLE =
  /manager|supervisor|subordinate|boss|mgr|reports|employee|staff|department|email|(first|last|sur)name|^job/;

/** Whether plain names are those of a table of people. */
export const isAboutPeople = (names: readonly string[]): boolean =>
  names.some((name) => OF_PEOPLE.test(name));
