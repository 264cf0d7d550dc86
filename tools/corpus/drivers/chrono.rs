use chrono::{DateTime, Days, FixedOffset, Months, NaiveDate, NaiveDateTime, NaiveTime, TimeDelta, Utc, Weekday};

pub const LEAP_DAY: NaiveDate = NaiveDate::from_ymd_opt(2024, 2, 29).unwrap();
pub const NO_SUCH_DAY: Option<NaiveDate> = NaiveDate::from_ymd_opt(2023, 2, 29);
pub const ISO_WEEK: Option<NaiveDate> = NaiveDate::from_isoywd_opt(2020, 53, Weekday::Sun);
pub const NEXT_YEAR: Option<NaiveDate> = LEAP_DAY.checked_add_months(Months::new(12));
pub const LONG_AGO: Option<NaiveDate> = LEAP_DAY.checked_sub_days(Days::new(1_000_000));
pub const LEAP_SECOND: Option<NaiveTime> = NaiveTime::from_hms_milli_opt(23, 59, 59, 1_500);
pub const NOON: NaiveDateTime = LEAP_DAY.and_hms_opt(12, 0, 0).unwrap();
pub const TIMESTAMP: i64 = NOON.and_utc().timestamp();
pub const BILLENNIUM: Option<DateTime<Utc>> = DateTime::from_timestamp(1_000_000_000, 5);
pub const SPAN: TimeDelta = LEAP_DAY.signed_duration_since(NaiveDate::MIN);
pub const THIRD: Option<TimeDelta> = TimeDelta::weeks(-1).checked_div(11);
pub const KATHMANDU: Option<FixedOffset> = FixedOffset::east_opt(5 * 3600 + 45 * 60);
