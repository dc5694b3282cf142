import { invalidInput } from '../../errors/errors.ts'
import { type Relation, relationOf, type ResourceModel } from '../../model/api-model.ts'
import { MAX_INCLUDE_DEPTH } from '../../model/relations.ts'

/** One included relation, with those that are included under it. */
export interface Branch {
  readonly relation: Relation
  readonly branches: Branch[]
}

/** Turns `['comments', 'comments.author']` into a tree that holds each relation once. */
export function readInclude(root: ResourceModel, include: unknown): Branch[] {
  if (!Array.isArray(include) || !include.every((path) => typeof path === 'string'))
    throw invalidInput('include', 'must be an array of relation names')
  const tree: Branch[] = []
  for (const path of include) {
    const names = path.split('.')
    if (names.length > MAX_INCLUDE_DEPTH)
      throw invalidInput('include', `nests more than ${MAX_INCLUDE_DEPTH} relations`)
    let [resource, branches] = [root, tree]
    for (const name of names) {
      const relation = relationOf(resource, name)
      if (!relation) {
        const known = Object.keys(resource.relations).join(', ') || 'none'
        throw invalidInput('include', `names "${name}", but the relations of ${resource.name} are: ${known}`)
      }
      let branch = branches.find((other) => other.relation === relation)
      if (!branch) branches.push((branch = { relation, branches: [] }))
      resource = relation.target()
      branches = branch.branches
    }
  }
  return tree
}
