//! Written by `deno task library intrinsics`.

pub use functions::*;

vectors! { v128 16 (i32, i32, i32, i32) }

mod functions {
use super::*;
use crate::sync::atomic::Ordering;
signatures! {
[pub const fn] [(_: f32, _: f32, _: f32, _: f32) -> v128] f32x4;
[pub fn] [(_: v128) -> v128] f32x4_abs f32x4_ceil f32x4_convert_i32x4 f32x4_convert_u32x4 f32x4_demote_f64x2_zero
 f32x4_floor f32x4_nearest f32x4_neg f32x4_sqrt f32x4_trunc f64x2_abs f64x2_ceil f64x2_convert_low_i32x4
 f64x2_convert_low_u32x4 f64x2_floor f64x2_nearest f64x2_neg f64x2_promote_low_f32x4 f64x2_sqrt f64x2_trunc i16x8_abs
 i16x8_extadd_pairwise_i8x16 i16x8_extadd_pairwise_u8x16 i16x8_extend_high_i8x16 i16x8_extend_high_u8x16
 i16x8_extend_low_i8x16 i16x8_extend_low_u8x16 i16x8_neg i32x4_abs i32x4_extadd_pairwise_i16x8
 i32x4_extadd_pairwise_u16x8 i32x4_extend_high_i16x8 i32x4_extend_high_u16x8 i32x4_extend_low_i16x8
 i32x4_extend_low_u16x8 i32x4_neg i32x4_relaxed_trunc_f32x4 i32x4_relaxed_trunc_f64x2_zero i32x4_trunc_sat_f32x4
 i32x4_trunc_sat_f64x2_zero i64x2_abs i64x2_extend_high_i32x4 i64x2_extend_high_u32x4 i64x2_extend_low_i32x4
 i64x2_extend_low_u32x4 i64x2_neg i8x16_abs i8x16_neg i8x16_popcnt u16x8_extadd_pairwise_u8x16 u16x8_extend_high_u8x16
 u16x8_extend_low_u8x16 u32x4_extadd_pairwise_u16x8 u32x4_extend_high_u16x8 u32x4_extend_low_u16x8
 u32x4_relaxed_trunc_f32x4 u32x4_relaxed_trunc_f64x2_zero u32x4_trunc_sat_f32x4 u32x4_trunc_sat_f64x2_zero
 u64x2_extend_high_u32x4 u64x2_extend_low_u32x4 u8x16_popcnt v128_not;
[pub fn] [(_: v128, _: v128) -> v128] f32x4_add f32x4_div f32x4_eq f32x4_ge f32x4_gt f32x4_le f32x4_lt f32x4_max
 f32x4_min f32x4_mul f32x4_ne f32x4_pmax f32x4_pmin f32x4_relaxed_max f32x4_relaxed_min f32x4_sub f64x2_add f64x2_div
 f64x2_eq f64x2_ge f64x2_gt f64x2_le f64x2_lt f64x2_max f64x2_min f64x2_mul f64x2_ne f64x2_pmax f64x2_pmin
 f64x2_relaxed_max f64x2_relaxed_min f64x2_sub i16x8_add i16x8_add_sat i16x8_eq i16x8_extmul_high_i8x16
 i16x8_extmul_high_u8x16 i16x8_extmul_low_i8x16 i16x8_extmul_low_u8x16 i16x8_ge i16x8_gt i16x8_le i16x8_lt i16x8_max
 i16x8_min i16x8_mul i16x8_narrow_i32x4 i16x8_ne i16x8_q15mulr_sat i16x8_relaxed_dot_i8x16_i7x16 i16x8_relaxed_q15mulr
 i16x8_sub i16x8_sub_sat i32x4_add i32x4_dot_i16x8 i32x4_eq i32x4_extmul_high_i16x8 i32x4_extmul_high_u16x8
 i32x4_extmul_low_i16x8 i32x4_extmul_low_u16x8 i32x4_ge i32x4_gt i32x4_le i32x4_lt i32x4_max i32x4_min i32x4_mul
 i32x4_ne i32x4_sub i64x2_add i64x2_eq i64x2_extmul_high_i32x4 i64x2_extmul_high_u32x4 i64x2_extmul_low_i32x4
 i64x2_extmul_low_u32x4 i64x2_ge i64x2_gt i64x2_le i64x2_lt i64x2_mul i64x2_ne i64x2_sub i8x16_add i8x16_add_sat
 i8x16_eq i8x16_ge i8x16_gt i8x16_le i8x16_lt i8x16_max i8x16_min i8x16_narrow_i16x8 i8x16_ne i8x16_relaxed_swizzle
 i8x16_sub i8x16_sub_sat i8x16_swizzle u16x8_add u16x8_add_sat u16x8_avgr u16x8_eq u16x8_extmul_high_u8x16
 u16x8_extmul_low_u8x16 u16x8_ge u16x8_gt u16x8_le u16x8_lt u16x8_max u16x8_min u16x8_mul u16x8_narrow_i32x4 u16x8_ne
 u16x8_relaxed_dot_i8x16_i7x16 u16x8_relaxed_q15mulr u16x8_sub u16x8_sub_sat u32x4_add u32x4_eq u32x4_extmul_high_u16x8
 u32x4_extmul_low_u16x8 u32x4_ge u32x4_gt u32x4_le u32x4_lt u32x4_max u32x4_min u32x4_mul u32x4_ne u32x4_sub u64x2_add
 u64x2_eq u64x2_extmul_high_u32x4 u64x2_extmul_low_u32x4 u64x2_mul u64x2_ne u64x2_sub u8x16_add u8x16_add_sat
 u8x16_avgr u8x16_eq u8x16_ge u8x16_gt u8x16_le u8x16_lt u8x16_max u8x16_min u8x16_narrow_i16x8 u8x16_ne
 u8x16_relaxed_swizzle u8x16_sub u8x16_sub_sat u8x16_swizzle v128_and v128_andnot v128_or v128_xor;
[pub fn] [<const C0: usize>(_: v128) -> f32] f32x4_extract_lane;
[pub fn] [(_: v128, _: v128, _: v128) -> v128] f32x4_relaxed_madd f32x4_relaxed_nmadd f64x2_relaxed_madd
 f64x2_relaxed_nmadd i16x8_relaxed_laneselect i32x4_relaxed_dot_i8x16_i7x16_add i32x4_relaxed_laneselect
 i64x2_relaxed_laneselect i8x16_relaxed_laneselect u16x8_relaxed_laneselect u32x4_relaxed_dot_i8x16_i7x16_add
 u32x4_relaxed_laneselect u64x2_relaxed_laneselect u8x16_relaxed_laneselect v128_bitselect;
[pub fn] [<const C0: usize>(_: v128, _: f32) -> v128] f32x4_replace_lane;
[pub fn] [(_: f32) -> v128] f32x4_splat;
[pub const fn] [(_: f64, _: f64) -> v128] f64x2;
[pub fn] [<const C0: usize>(_: v128) -> f64] f64x2_extract_lane;
[pub fn] [<const C0: usize>(_: v128, _: f64) -> v128] f64x2_replace_lane;
[pub fn] [(_: f64) -> v128] f64x2_splat;
[pub const fn] [(_: i16, _: i16, _: i16, _: i16, _: i16, _: i16, _: i16, _: i16) -> v128] i16x8;
[pub fn] [(_: v128) -> bool] i16x8_all_true i32x4_all_true i64x2_all_true i8x16_all_true u16x8_all_true u32x4_all_true
 u64x2_all_true u8x16_all_true v128_any_true;
[pub fn] [(_: v128) -> u8] i16x8_bitmask i32x4_bitmask i64x2_bitmask u16x8_bitmask u32x4_bitmask u64x2_bitmask;
[pub fn] [<const C0: usize>(_: v128) -> i16] i16x8_extract_lane;
[pub unsafe fn] [(_: *const i8) -> v128] i16x8_load_extend_i8x8;
[pub unsafe fn] [(_: *const u8) -> v128] i16x8_load_extend_u8x8 u16x8_load_extend_u8x8 v128_load8_splat;
[pub fn] [<const C0: usize>(_: v128, _: i16) -> v128] i16x8_replace_lane;
[pub fn] [(_: v128, _: u32) -> v128] i16x8_shl i16x8_shr i32x4_shl i32x4_shr i64x2_shl i64x2_shr i8x16_shl i8x16_shr
 u16x8_shl u16x8_shr u32x4_shl u32x4_shr u64x2_shl u64x2_shr u8x16_shl u8x16_shr;
[pub fn] [<const C0: usize, const C1: usize, const C2: usize, const C3: usize, const C4: usize, const C5: usize, const C6: usize, const C7: usize>(_: v128, _: v128) -> v128]
 i16x8_shuffle u16x8_shuffle;
[pub fn] [(_: i16) -> v128] i16x8_splat;
[pub const fn] [(_: i32, _: i32, _: i32, _: i32) -> v128] i32x4;
[pub fn] [<const C0: usize>(_: v128) -> i32] i32x4_extract_lane;
[pub unsafe fn] [(_: *const i16) -> v128] i32x4_load_extend_i16x4;
[pub unsafe fn] [(_: *const u16) -> v128] i32x4_load_extend_u16x4 u32x4_load_extend_u16x4 v128_load16_splat;
[pub fn] [<const C0: usize>(_: v128, _: i32) -> v128] i32x4_replace_lane;
[pub fn] [<const C0: usize, const C1: usize, const C2: usize, const C3: usize>(_: v128, _: v128) -> v128] i32x4_shuffle
 u32x4_shuffle;
[pub fn] [(_: i32) -> v128] i32x4_splat;
[pub const fn] [(_: i64, _: i64) -> v128] i64x2;
[pub fn] [<const C0: usize>(_: v128) -> i64] i64x2_extract_lane;
[pub unsafe fn] [(_: *const i32) -> v128] i64x2_load_extend_i32x2;
[pub unsafe fn] [(_: *const u32) -> v128] i64x2_load_extend_u32x2 u64x2_load_extend_u32x2 v128_load32_splat
 v128_load32_zero;
[pub fn] [<const C0: usize>(_: v128, _: i64) -> v128] i64x2_replace_lane;
[pub fn] [<const C0: usize, const C1: usize>(_: v128, _: v128) -> v128] i64x2_shuffle u64x2_shuffle;
[pub fn] [(_: i64) -> v128] i64x2_splat;
[pub const fn] [(_: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8, _: i8) -> v128]
 i8x16;
[pub fn] [(_: v128) -> u16] i8x16_bitmask u8x16_bitmask;
[pub fn] [<const C0: usize>(_: v128) -> i8] i8x16_extract_lane;
[pub fn] [<const C0: usize>(_: v128, _: i8) -> v128] i8x16_replace_lane;
[pub fn] [<const C0: usize, const C1: usize, const C2: usize, const C3: usize, const C4: usize, const C5: usize, const C6: usize, const C7: usize, const C8: usize, const C9: usize, const C10: usize, const C11: usize, const C12: usize, const C13: usize, const C14: usize, const C15: usize>(_: v128, _: v128) -> v128]
 i8x16_shuffle u8x16_shuffle;
[pub fn] [(_: i8) -> v128] i8x16_splat;
[#[const_arguments(0)] pub fn] [<const C0: u32>(_: usize) -> usize] memory_grow;
[#[const_arguments(0)] pub fn] [<const C0: u32>() -> usize] memory_size;
[pub const fn] [(_: u16, _: u16, _: u16, _: u16, _: u16, _: u16, _: u16, _: u16) -> v128] u16x8;
[pub fn] [<const C0: usize>(_: v128) -> u16] u16x8_extract_lane;
[pub fn] [<const C0: usize>(_: v128, _: u16) -> v128] u16x8_replace_lane;
[pub fn] [(_: u16) -> v128] u16x8_splat;
[pub const fn] [(_: u32, _: u32, _: u32, _: u32) -> v128] u32x4;
[pub fn] [<const C0: usize>(_: v128) -> u32] u32x4_extract_lane;
[pub fn] [<const C0: usize>(_: v128, _: u32) -> v128] u32x4_replace_lane;
[pub fn] [(_: u32) -> v128] u32x4_splat;
[pub const fn] [(_: u64, _: u64) -> v128] u64x2;
[pub fn] [<const C0: usize>(_: v128) -> u64] u64x2_extract_lane;
[pub fn] [<const C0: usize>(_: v128, _: u64) -> v128] u64x2_replace_lane;
[pub fn] [(_: u64) -> v128] u64x2_splat;
[pub const fn] [(_: u8, _: u8, _: u8, _: u8, _: u8, _: u8, _: u8, _: u8, _: u8, _: u8, _: u8, _: u8, _: u8, _: u8, _: u8, _: u8) -> v128]
 u8x16;
[pub fn] [<const C0: usize>(_: v128) -> u8] u8x16_extract_lane;
[pub fn] [<const C0: usize>(_: v128, _: u8) -> v128] u8x16_replace_lane;
[pub fn] [(_: u8) -> v128] u8x16_splat;
[pub fn] [() -> !] unreachable;
[pub unsafe fn] [(_: *const v128) -> v128] v128_load;
[pub unsafe fn] [<const C0: usize>(_: v128, _: *const u16) -> v128] v128_load16_lane;
[pub unsafe fn] [<const C0: usize>(_: v128, _: *const u32) -> v128] v128_load32_lane;
[pub unsafe fn] [<const C0: usize>(_: v128, _: *const u64) -> v128] v128_load64_lane;
[pub unsafe fn] [(_: *const u64) -> v128] v128_load64_splat v128_load64_zero;
[pub unsafe fn] [<const C0: usize>(_: v128, _: *const u8) -> v128] v128_load8_lane;
[pub unsafe fn] [(_: *mut v128, _: v128)] v128_store;
[pub unsafe fn] [<const C0: usize>(_: v128, _: *mut u16)] v128_store16_lane;
[pub unsafe fn] [<const C0: usize>(_: v128, _: *mut u32)] v128_store32_lane;
[pub unsafe fn] [<const C0: usize>(_: v128, _: *mut u64)] v128_store64_lane;
[pub unsafe fn] [<const C0: usize>(_: v128, _: *mut u8)] v128_store8_lane;
}
}
