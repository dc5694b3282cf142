import type { EntityField, EntityModel, Values } from './model.ts'

// oxlint-disable-next-line typescript/no-extraneous-class -- It lets a subclass put its field on any object.
class Given {
  constructor(target: object) {
    return target
  }
}

interface Notes<Note> {
  get(target: unknown): Note | undefined
  set(target: object, note: Note): void
}

/** Like a WeakMap, at a tenth of its cost: a private field, which no copy, comparison or print sees. */
function notes<Note>(): Notes<Note> {
  return class Noted extends Given {
    #note: Note | undefined
    static get(target: unknown): Note | undefined {
      return typeof target === 'object' && target !== null && #note in target ? target.#note : undefined
    }
    static set(target: object, note: Note): void {
      const noted = #note in target ? target : new Noted(target)
      noted.#note = note
    }
  }
}

/** The API's form of an entity in which a schema changed something. */
export const sources: Notes<Values> = /* @__PURE__ */ notes()

/** The API's form of the entity around a Date, a list or an object. It outlives a copy such as `{ ...post }`. */
export const holders: Notes<Values> = /* @__PURE__ */ notes()

/** The API's form of the entity that these values were read as, or were copied from. */
export function originOf(model: EntityModel, values: Values): Values | undefined {
  const held = ({ name }: EntityField): Values | undefined => holders.get(values[name])
  return sources.get(values) ?? model.writable.map(held).find(Boolean)
}
