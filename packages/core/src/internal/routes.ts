// What @restwright/cli needs of core beyond its public API.
export { toRoutes, traitsNeededBy } from '../client/lite/to-routes.ts'
export { toRenamer } from '../entity/naming.ts'
