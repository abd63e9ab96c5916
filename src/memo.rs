//! The one kind of cache: a function's last result, kept with all its arguments.

use std::sync::Arc;

pub struct Memo<K, V>(Option<(K, V)>);

impl<K, V> Default for Memo<K, V> {
    fn default() -> Self {
        Self::EMPTY
    }
}

impl<K, V> Memo<K, V> {
    pub const EMPTY: Self = Self(None);

    /// The result of the last [`get`](Self::get), whatever its arguments were.
    pub fn last(&self) -> Option<&V> {
        self.0.as_ref().map(|(_, value)| value)
    }
}

impl<K: PartialEq, V> Memo<K, V> {
    /// Calls `function` unless the arguments are those of last time.
    ///
    /// A plain `fn` can capture nothing, so an input that is left out of `arguments` does not compile.
    pub fn get(&mut self, arguments: K, function: fn(&K) -> V) -> &V {
        let kept = self.0.take().filter(|(last, _)| *last == arguments);
        let value = kept.map_or_else(|| function(&arguments), |(_, value)| value);
        &self.0.insert((arguments, value)).1
    }

    /// The result for these arguments, if that is the one kept.
    pub fn peek(&self, arguments: &K) -> Option<&V> {
        let (last, value) = self.0.as_ref()?;
        (last == arguments).then_some(value)
    }
}

/// An argument that is too large to compare on every frame, and is known by its address instead.
pub struct ByAddress<T>(pub Arc<T>);

impl<T> Clone for ByAddress<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T> PartialEq for ByAddress<T> {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

#[cfg(test)]
mod tests {
    use std::rc::Rc;

    use super::*;

    #[test]
    fn a_result_is_kept_until_an_argument_changes() {
        let mut memo = Memo::default();
        let mut sum = |terms| Rc::clone(memo.get(terms, |(x, y): &(u8, u8)| Rc::new(x + y)));
        let [first, again, other] = [(1, 2), (1, 2), (1, 3)].map(&mut sum);
        assert!(Rc::ptr_eq(&first, &again) && (*first, *other) == (3, 4));
        assert_eq!(
            [memo.peek(&(1, 2)), memo.peek(&(1, 3))],
            [None, Some(&other)]
        );
    }
}
