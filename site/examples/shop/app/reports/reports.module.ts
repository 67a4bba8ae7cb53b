import { Module } from 'tenon';
import { StaffModule } from '../staff/staff.module';
import { ReportsController } from './reports.controller';

@Module({ imports: [StaffModule], controllers: [ReportsController] })
export class ReportsModule {}
