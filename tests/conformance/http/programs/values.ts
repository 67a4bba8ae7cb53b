// Every exception's body, and what each pipe makes of good and bad values.
import * as common from '@nestjs/common';
import { z } from 'zod';

const { BadRequestException, HttpException } = common;
const show = (error: common.HttpException) =>
  console.log(error.name, error.getStatus(), JSON.stringify(error.getResponse()), error.message, error.cause);

for (const value of Object.values<any>(common))
  if (value?.prototype instanceof HttpException) show(new value());
const cases: [any, any?][] = [
  ['x'],
  [['a', 'b']],
  [{ a: 1 }],
  [{ message: 'm' }],
  ['x', 'why'],
  ['x', { cause: 1, description: 'why' }],
  [undefined, 'why'],
  [''],
  [0],
  [5],
  [null],
  ['x', { errorCode: 'E' }],
];
for (const [message, details] of cases) show(new BadRequestException(message, details));
show(new HttpException({ a: 1 }, 400));
console.log(
  Object.entries(common.HttpStatus)
    .filter(([, code]) => typeof code === 'number')
    .join(' '),
);

enum Mixed {
  A = 'a',
  B = 1,
}
const uuid = '11111111-1111-4111-8111-111111111111';
const pipes: [common.PipeTransform, unknown[]][] = [
  [new common.ParseIntPipe(), ['1', '-1', '+1', '1.0', ' 1', '', undefined, 5, '1e3', ['1']]],
  [new common.ParseIntPipe({ optional: true, errorHttpStatusCode: 406 }), ['', undefined, null]],
  [
    new common.ParseIntPipe({ exceptionFactory: (problem) => new common.GoneException(`${problem}!`) }),
    ['x'],
  ],
  [new common.ParseFloatPipe(), ['1.5', '1e3', ' 1', '', '1x', '0x10', 'Infinity', '.5', '-', undefined]],
  [new common.ParseBoolPipe(), ['true', 'false', true, '1', 'TRUE']],
  [
    new common.ParseUUIDPipe(),
    ['x', undefined, uuid, uuid.replace(/\w/g, '0'), uuid.replace(/\w/g, 'f'), uuid.replace(/\w/g, '1')],
  ],
  [new common.ParseUUIDPipe({ version: '7' }), [uuid, uuid.replace('4', '7')]],
  [new common.ParseEnumPipe(Mixed), ['a', 'A', '1', 1, 'B', undefined]],
  [new common.ParseDatePipe(), ['2020-01-01', 'x', '', undefined]],
  [new common.ParseDatePipe({ optional: true, default: () => new Date(0) }), [undefined]],
  [new common.DefaultValuePipe(3), ['', undefined, null, NaN, 0]],
  [new common.StandardSchemaValidationPipe(), [{ a: [1, 2] }, 5, { a: ['x'], extra: 1 }]],
];
const schema = z.object({ a: z.array(z.string()) });
for (const [pipe, values] of pipes) {
  for (const value of values) {
    try {
      console.log(
        pipe.constructor.name,
        JSON.stringify(value),
        await pipe.transform(value, { type: 'query', schema }),
      );
    } catch (error) {
      show(error as common.HttpException);
    }
  }
}
