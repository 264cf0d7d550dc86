use crate::ops::{Deref, DerefMut};

impl<T> Option<T> {
    pub fn map_or_else<U, D: FnOnce() -> U, F: FnOnce(T) -> U>(self, default: D, f: F) -> U {
        match self { Some(value) => f(value), None => default() }
    }

    pub fn map_or<U, F: FnOnce(T) -> U>(self, default: U, f: F) -> U {
        match self { Some(value) => f(value), None => default }
    }

    pub fn map<U, F: FnOnce(T) -> U>(self, f: F) -> Option<U> {
        match self { Some(value) => Some(f(value)), None => None }
    }

    pub fn inspect<F: FnOnce(&T)>(self, f: F) -> Self {
        self.as_ref().map(f);
        self
    }

    pub fn is_some_and(self, f: impl FnOnce(T) -> bool) -> bool { self.map_or(false, f) }
    pub fn is_none_or(self, f: impl FnOnce(T) -> bool) -> bool { self.map_or(true, f) }
    pub fn unwrap_or(self, default: T) -> T { match self { Some(value) => value, None => default } }
    pub fn unwrap_or_else<F: FnOnce() -> T>(self, f: F) -> T { match self { Some(value) => value, None => f() } }
    pub fn unwrap_or_default(self) -> T where T: Default { self.unwrap_or_else(T::default) }
    pub fn ok_or<E>(self, err: E) -> Result<T, E> { match self { Some(value) => Ok(value), None => Err(err) } }

    pub fn ok_or_else<E, F: FnOnce() -> E>(self, err: F) -> Result<T, E> {
        match self { Some(value) => Ok(value), None => Err(err()) }
    }

    pub fn as_deref(&self) -> Option<&T::Target> where T: Deref { self.as_ref().map(T::deref) }
    pub fn as_deref_mut(&mut self) -> Option<&mut T::Target> where T: DerefMut { self.as_mut().map(T::deref_mut) }
    pub fn and<U>(self, optb: Option<U>) -> Option<U> { if self.is_some() { optb } else { None } }
    pub fn and_then<U, F: FnOnce(T) -> Option<U>>(self, f: F) -> Option<U> { self.map_or(None, f) }
    pub fn or(self, optb: Self) -> Self { if self.is_some() { self } else { optb } }
    pub fn or_else<F: FnOnce() -> Self>(self, f: F) -> Self { if self.is_some() { self } else { f() } }
    pub fn xor(self, optb: Self) -> Self { if self.is_some() && optb.is_some() { None } else { self.or(optb) } }
    pub fn zip<U>(self, other: Option<U>) -> Option<(T, U)> { Some((self?, other?)) }

    pub fn filter<P: FnOnce(&T) -> bool>(self, predicate: P) -> Self {
        if self.as_ref().is_some_and(predicate) { self } else { None }
    }

    pub fn take_if<P: FnOnce(&mut T) -> bool>(&mut self, predicate: P) -> Self {
        if self.as_mut().is_some_and(predicate) { self.take() } else { None }
    }

    pub fn insert(&mut self, value: T) -> &mut T {
        self.take();
        self.get_or_insert(value)
    }

    pub fn get_or_insert(&mut self, value: T) -> &mut T { self.get_or_insert_with(move || value) }
    pub fn get_or_insert_default(&mut self) -> &mut T where T: Default { self.get_or_insert_with(T::default) }

    pub fn get_or_insert_with<F: FnOnce() -> T>(&mut self, f: F) -> &mut T {
        *self = self.take().or_else(|| Some(f()));
        self.as_mut().unwrap()
    }
}

impl<T, U> Option<(T, U)> {
    pub fn unzip(self) -> (Option<T>, Option<U>) { self.map_or((None, None), |(a, b)| (Some(a), Some(b))) }
}

impl<T> Option<&T> {
    pub fn cloned(self) -> Option<T> where T: Clone { self.map(T::clone) }
}

impl<T> Option<&mut T> {
    pub fn cloned(self) -> Option<T> where T: Clone { self.map(|value| T::clone(value)) }
}
