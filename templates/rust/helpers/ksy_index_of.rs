fn ksy_index_of(bytes: &[u8], byte: i128) -> i64 {
    bytes.iter().position(|&each| i128::from(each) == byte).map_or(-1, |index| index as i64)
}
