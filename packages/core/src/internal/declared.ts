// Tells what an operation declares: its resource, its headers, and the entity that it reads or writes.
export { givesEntity } from '../client/drafts/written-model.ts'
export { entityOf, modelOf } from '../entity/model.ts'
export { resourceOf } from '../model/api-model.ts'
export { isOpenHeader } from '../model/input/parameters.ts'
