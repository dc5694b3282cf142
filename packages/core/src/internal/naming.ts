// How an entity spells the API's keys, so that the importer lists exactly the exceptions.
export { toRenamer } from '../entity/naming.ts'
