// Gives an adapter's functions the argument types of a client's methods. It holds no code.
export type { OptionsArgument } from '../client/endpoint-client.ts'
export type { BoundResource } from '../client/resource-client.ts'
export type { BuiltInsOf } from '../definition/api/handles.ts'
export type { IncludeOption } from '../definition/api/include-types.ts'
