//go:build !amd64 || purego

package kernel

func bestUnit() unit { return portable }

func (k *Kernel) run(firstWorld int) bool { return k.runPortable(firstWorld) }
